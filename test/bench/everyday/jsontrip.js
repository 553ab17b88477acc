// jsontrip: stringify and parse of nested records.

const isContainer = (value) => typeof value === 'object' && value !== null;

function isEqual(a, b) {
  if (!isContainer(a) || !isContainer(b)) return a === b;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key]));
}

/** Python writes a space after each comma and colon, where JavaScript writes none. */
function countSeparators(value) {
  if (!isContainer(value)) return 0;
  const items = Object.values(value);
  const colons = Array.isArray(value) ? 0 : items.length;
  return items.reduce((sum, item) => sum + countSeparators(item), items.length - 1 + colons);
}

function makeOrder(i) {
  const lines = Array.from({ length: 1 + (i % 4) }, (_, k) => ({
    sku: `A-${String(i * 7 + k).padStart(5, '0')}`,
    qty: k + 1,
    price: ((i * 37) % 9999) / 100,
  }));
  return { id: i, note: `say "hi" to ${i}\n`, paid: i % 3 === 0, coupon: null, lines };
}

function main() {
  let orders = Array.from({ length: 2000 }, (_, i) => makeOrder(i));
  const spaces = countSeparators(orders);
  // Python also ends a whole float with ".0".
  const whole = orders.flatMap(({ lines }) => lines).filter(({ price }) => Number.isInteger(price));
  const fractions = '.0'.length * whole.length;
  let total = 0;
  for (let trial = 0; trial < 80; trial++) {
    const text = JSON.stringify(orders);
    const back = JSON.parse(text);
    if (!isEqual(back, orders)) throw new Error('the orders changed on the way');
    for (const order of back) order.lines[0].qty++;
    orders = back;
    total += text.length + spaces + fractions;
  }
  console.log(`${total} ${JSON.stringify(orders, null, 2).length + fractions}`);
}

main();
