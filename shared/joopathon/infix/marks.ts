/**
 * Python is put together as plain strings, with control characters that mark indentation and the
 * form that a stretch came from. No source text holds one by then: strings escape them, and comments
 * lose them.
 */
import type { Spelling } from '../../language/python';
import type { Span } from '../../text/source';

const [FORM, FORM_END, INDENT, OUTDENT] = ['\x01', '\x02', '\x03', '\x04'];
/* eslint-disable no-control-regex -- the marks are control characters */
const MARK = /\x01(\d+)-(\d+);|[\x02-\x04]|\n+/g;
const LINK_MARK = /\x01\d+-\d+;|\x02/g;
const REMARK = /^\x01\d+-\d+;#[^\n]*$/;
/* eslint-enable no-control-regex */
const INDENTATION = '    ';

export function linked({ start, end }: Span, text: string): string {
  return `${FORM}${start}-${end};${text}${FORM_END}`;
}

export function unlinked(text: string): string {
  return text.replace(LINK_MARK, '');
}

/** Whether a line is a comment, or empty. */
export function isRemark(line: string): boolean {
  return line === '' || REMARK.test(line);
}

/** Each line that starts within the text goes one level in. */
export function indented(text: string): string {
  return `${INDENT}${text}${OUTDENT}`;
}

/** A heading with its colon, and the lines below it. */
export function suite(heading: string, lines: readonly string[]): string {
  return `${heading}:${indented(`\n${lines.join('\n')}`)}`;
}

export function resolveMarks(marked: string): Pick<Spelling, 'text' | 'links'> {
  const cells: number[] = [];
  const open: number[] = [];
  let [depth, growth] = [0, 0];
  const text = marked.replace(MARK, (mark: string, start: string, end: string, at: number) => {
    if (mark[0] === FORM) open.push(cells.push(+start, +end, at + growth, 0) - 1);
    else if (mark === FORM_END) cells[open.pop()!] = at + growth;
    else if (mark === INDENT) depth++;
    else if (mark === OUTDENT) depth--;
    const shown = mark[0] === '\n' ? mark + INDENTATION.repeat(depth) : '';
    growth += shown.length - mark.length;
    return shown;
  });
  return { text, links: Int32Array.from(cells) };
}
