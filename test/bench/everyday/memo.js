// memo: a memoizing wrapper with rest arguments on collatz and knapsack, and an object of options.

const CAPACITY = 1500;
const ITEMS = Array.from({ length: 200 }, (_, i) => ({
  weight: 5 + ((i * 37) % 41),
  value: 10 + ((i * 53) % 89),
}));

function memoize(keyOf, f) {
  const table = new Map();
  return (...args) => {
    const key = keyOf(...args);
    let result = table.get(key);
    if (result === undefined) {
      result = f(...args);
      table.set(key, result);
    }
    return result;
  };
}

const collatz = memoize(
  (n) => n,
  (n) => (n === 1 ? 1 : 1 + collatz(n % 2 ? 3 * n + 1 : n / 2)),
);

const knapsack = memoize(
  (i, room) => i * (CAPACITY + 1) + room,
  (i, room) => {
    if (i === ITEMS.length) return 0;
    const { weight, value } = ITEMS[i];
    if (weight > room) return knapsack(i + 1, room);
    return Math.max(knapsack(i + 1, room), value + knapsack(i + 1, room - weight));
  },
);

function score(base, { scale = 1, offset = 0, ...extras }) {
  return base * scale + offset + Object.values(extras).reduce((sum, extra) => sum + extra, 0);
}

function main() {
  let total = 0;
  for (let n = 1; n < 150000; n++) {
    total += score(collatz(n), { offset: n % 3, bonus: 2, penalty: -1 });
  }
  let best = 0;
  let longest = 0;
  for (let n = 1; n < 150000; n++) {
    const length = collatz(n);
    if (length > longest) {
      best = n;
      longest = length;
    }
  }
  console.log(`${total} ${best} ${knapsack(0, CAPACITY)}`);
}

main();
