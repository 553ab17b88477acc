// rle: string building, run-length coding and an FNV-1a hash.

function encode(text) {
  const out = [];
  let i = 0;
  while (i < text.length) {
    let j = i;
    while (j < text.length && text[j] === text[i]) j++;
    out.push(`${j - i}${text[i]}`);
    i = j;
  }
  return out.join('');
}

function decode(code) {
  let out = '';
  let digits = '';
  for (const ch of code) {
    if (ch >= '0' && ch <= '9') {
      digits += ch;
    } else {
      out += ch.repeat(Number(digits));
      digits = '';
    }
  }
  return out;
}

function fnv(text) {
  let h = 2166136261;
  for (let i = 0; i < text.length; i++) h = Math.imul(h ^ text.charCodeAt(i), 16777619);
  return h;
}

function main() {
  let state = 3;
  let checksum = 0;
  for (let trial = 0; trial < 60; trial++) {
    let sample = '';
    for (let k = 0; k < 10000; k++) {
      state = (state * 48271) % 2147483647;
      sample += String.fromCharCode(97 + (state % 26)).repeat(1 + (state % 11));
    }
    const packed = encode(sample);
    if (decode(packed) !== sample) throw new Error('the sample changed on the way');
    checksum ^= fnv(packed);
  }
  console.log(`${checksum >>> 0}`);
}

main();
