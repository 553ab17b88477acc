// lru: a cache on a Map. A miss gives undefined, as is usual here, where Python raises KeyError.

class Cache {
  constructor(capacity) {
    this.capacity = capacity;
    this.table = new Map();
    this.hits = 0;
    this.misses = 0;
  }

  get size() {
    return this.table.size;
  }

  get(key) {
    const value = this.table.get(key);
    if (value === undefined) {
      this.misses++;
      return undefined;
    }
    this.hits++;
    this.table.delete(key);
    this.table.set(key, value);
    return value;
  }

  set(key, value) {
    if (this.table.size >= this.capacity) this.table.delete(this.table.keys().next().value);
    this.table.set(key, value);
  }
}

function main() {
  let state = 1;
  let total = 0;
  const cache = new Cache(500);
  for (let i = 0; i < 900000; i++) {
    state = (state * 48271) % 2147483647;
    const n = state % 5 ? state % 397 : state % 4999;
    const key = `user:${n}`;
    const value = cache.get(key);
    if (value === undefined) cache.set(key, n * n);
    else total += value;
  }
  console.log(`${cache.hits} ${cache.misses} ${cache.size} ${total}`);
}

main();
