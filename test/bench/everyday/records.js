// records: CSV lines to objects, grouped, sorted by key and formatted.

const CITIES = ['oslo', 'lima', 'cairo', 'perth', 'quito', 'delhi', 'turin'];

const capitalize = (word) => word[0].toUpperCase() + word.slice(1).toLowerCase();

/** Rounded to cents, and written as Python writes a float. */
function formatPay(pay) {
  const rounded = Number(pay.toFixed(2));
  return Number.isInteger(rounded) ? `${rounded}.0` : `${rounded}`;
}

function makeLines() {
  let state = 9;
  const lines = [];
  for (let i = 0; i < 120000; i++) {
    state = (state * 48271) % 2147483647;
    const pay = ((state % 900001) / 100).toFixed(2);
    lines.push(`${i}, name${state % 5003} ,${CITIES[state % 7]},${20 + (state % 45)},${pay}`);
  }
  return lines;
}

function parsePerson(line) {
  const [id, name, city, age, pay] = line.split(',');
  return {
    id: Number(id),
    name: capitalize(name.trim()),
    city,
    age: Number(age),
    pay: Number(pay),
  };
}

function byNameThenOldest(a, b) {
  if (a.name === b.name) return b.age - a.age;
  return a.name < b.name ? -1 : 1;
}

function main() {
  const people = makeLines().map(parsePerson);
  const groups = new Map();
  for (const person of people.toSorted(byNameThenOldest)) {
    const key = `${person.city} ${Math.floor(person.age / 10)}`;
    const group = groups.get(key);
    if (group) group.push(person);
    else groups.set(key, [person]);
  }
  const report = [];
  for (const key of [...groups.keys()].sort()) {
    for (const { name, city, pay } of groups.get(key).toSorted((a, b) => b.pay - a.pay)) {
      report.push(`${name.padEnd(10)}${city.toUpperCase()} ${formatPay(pay * 1.07)}`);
    }
  }
  console.log(`${report.join('\n').length} ${report[5000]}`);
}

main();
