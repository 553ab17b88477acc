// conslist: merge sort, map and filter on cons lists.

const cons = (head, tail) => ({ head, tail });

function merge(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  if (a.head <= b.head) return cons(a.head, merge(a.tail, b));
  return cons(b.head, merge(a, b.tail));
}

function msort(xs) {
  if (xs === null || xs.tail === null) return xs;
  let a = null;
  let b = null;
  for (; xs !== null; xs = xs.tail) {
    const longer = cons(xs.head, b);
    b = a;
    a = longer;
  }
  return merge(msort(a), msort(b));
}

function mapcar(f, xs) {
  return xs === null ? null : cons(f(xs.head), mapcar(f, xs.tail));
}

function keep(f, xs) {
  if (xs === null) return null;
  return f(xs.head) ? cons(xs.head, keep(f, xs.tail)) : keep(f, xs.tail);
}

function fold(f, acc, xs) {
  return xs === null ? acc : fold(f, f(acc, xs.head), xs.tail);
}

function main() {
  let state = 5;
  let total = 0;
  for (let trial = 0; trial < 600; trial++) {
    let xs = null;
    for (let i = 0; i < 500; i++) {
      state = (state * 48271) % 2147483647;
      xs = cons(state % 10000, xs);
    }
    xs = mapcar((x) => x + trial, msort(xs));
    xs = keep((x) => x % 3 !== 0, xs);
    total = fold((h, x) => (h * 31 + x) % 1000003, total, xs);
  }
  console.log(`${total}`);
}

main();
