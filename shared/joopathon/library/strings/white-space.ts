/** What Python counts as white space, as runs of code points. */
export const WHITE_SPACE: readonly (readonly [first: number, last: number])[] = [
  [0x09, 0x0d],
  [0x1c, 0x20],
  [0x85, 0x85],
  [0xa0, 0xa0],
  [0x1680, 0x1680],
  [0x2000, 0x200a],
  [0x2028, 0x2029],
  [0x202f, 0x202f],
  [0x205f, 0x205f],
  [0x3000, 0x3000],
];

const IS_SPACE = new Uint8Array(WHITE_SPACE.at(-1)![1] + 1);
for (const [first, last] of WHITE_SPACE) IS_SPACE.fill(1, first, last + 1);

export function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code < IS_SPACE.length && IS_SPACE[code] === 1;
}
