/** Unicode's White_Space, which differs from what JavaScript trims in U+0085 and U+FEFF. */
export function isWhiteSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  if (code < 0x2000) return code === 0x85 || code === 0xa0 || code === 0x1680;
  return (
    code <= 0x200a ||
    code === 0x2028 ||
    code === 0x2029 ||
    code === 0x202f ||
    code === 0x205f ||
    code === 0x3000
  );
}

export function trimWhiteSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhiteSpace(text.charCodeAt(start))) start++;
  while (end > start && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** How far the first line of a text is indented. A tab counts as four. */
export function indentationWidth(text: string): number {
  let width = 0;
  for (let at = 0; text[at] !== '\n' && isWhiteSpace(text.charCodeAt(at)); at++) {
    width += text[at] === '\t' ? 4 : 1;
  }
  return width;
}

/** Trims a docstring or a comment, and takes away the indentation that its later lines share. */
export function withoutMargin(text: string): string {
  const [first, ...later] = text.split('\n');
  const margin = later.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return [first, ...later.map((line) => line.slice(margin))].join('\n').trim();
}
