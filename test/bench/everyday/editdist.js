// editdist: Levenshtein distance between DNA strings.

function makeWords() {
  let seed = 7;
  const words = [];
  for (let w = 0; w < 40; w++) {
    let word = '';
    for (let k = 0; k < 45 + w; k++) {
      seed = (Math.imul(seed, 1103515245) + 12345) & 0x7fffffff;
      word += 'ACGT'[(seed >> 16) & 3];
    }
    words.push(word);
  }
  return words;
}

function distance(a, b) {
  let prev = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const cur = new Array(b.length + 1).fill(0);
    cur[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const cost = a[i - 1] === b[j - 1] ? 0 : 1;
      cur[j] = Math.min(prev[j] + 1, cur[j - 1] + 1, prev[j - 1] + cost);
    }
    prev = cur;
  }
  return prev[b.length];
}

function main() {
  const words = makeWords();
  let total = 0;
  for (const [n, a] of words.entries()) {
    for (const b of words.slice(n + 1)) total += distance(a, b);
  }
  console.log(`${total}`);
}

main();
