/**
 * Text from very many parts. The host keeps a node for each `+`, and a list of all the matches of a
 * `replace`, so with a long enough text either would end the process where it ought to throw.
 */
const BATCH = 4096;

const START = /^/;

/** The same text in one block, so that the nodes are garbage. A search makes the host join them. */
export function flattened(text: string): string {
  START.test(text);
  return text;
}

export class TextBuilder {
  private settled = '';
  private recent = '';
  private count = 0;

  add(part: string): void {
    this.recent += part;
    if (++this.count % BATCH !== 0) return;
    this.settled += flattened(this.recent);
    this.recent = '';
  }

  finish(): string {
    return this.settled + this.recent;
  }
}

/** As `text.replace` with a global pattern that matches nothing empty, for text of any length. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  convert: (match: string, offset: number) => string,
): string {
  if (text.length < 2 ** 20) return text.replace(pattern, convert);
  const result = new TextBuilder();
  let done = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    result.add(text.slice(done, index) + convert(match, index));
    done = index + match.length;
  }
  return result.finish() + text.slice(done);
}
