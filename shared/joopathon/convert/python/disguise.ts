/**
 * Lezer's grammar lacks the float `1.`, a bare `yield`, `match a, b:`, empty brackets in a pattern,
 * and some heads of `with`. It is shown a text of the same length that it can parse, and every token
 * is then read from the true text.
 */
import { STRING_OR_COMMENT } from './lexemes';

export function disguise(text: string): string {
  return disguiseWiths(text)
    .replace(/(?<![\w.])(\d[\d_]*)\.(?![\d_])/g, (_, whole: string) => `${whole}0`)
    .replace(/\byield(?=[ \t]*(?:[)\n#;]|$))/g, 'yielD')
    .replace(/^[ \t]+case [^\n]*?:(?=[ \t]*(?:#.*)?$)|^[ \t]+case [^\n:=]*:/gm, (line) => {
      const [pattern] = line.split(' if ', 1);
      return pattern.replace(/\(\)|\[\]|\{\}/g, '__') + line.slice(pattern.length);
    })
    .replace(/^[ \t]*match [^\n:="'#]*:[ \t]*$/gm, (line) => {
      let depth = 0;
      return line.replace(/[()[\],]/g, (mark) => {
        if (mark === ',') return depth === 0 ? '|' : mark;
        depth += '(['.includes(mark) ? 1 : -1;
        return mark;
      });
    });
}

const WITH_MARKS = new RegExp(
  String.raw`${STRING_OR_COMMENT}|(?<![\w\xa1-\uffff])(?:with|as)(?![\w\xa1-\uffff])|[()[\]{}:]`,
  'g',
);

/** Each `as` of a head becomes a comma, and the parentheses with which it starts become brackets. */
function disguiseWiths(text: string): string {
  if (!text.includes('with')) return text;
  let headStart: number | null = null;
  let depth = 0;
  let isInOpening = false;
  return text.replace(WITH_MARKS, (mark: string, at: number) => {
    if (mark === 'with') [headStart, depth, isInOpening] = [at + mark.length, 0, false];
    else if (headStart === null) return mark;
    else if (mark === 'as') return ', ';
    else if (mark === ':' && depth === 0) headStart = null;
    else if ('([{'.includes(mark) && depth++ === 0) {
      isInOpening = mark === '(' && /^[\s\\]*$/.test(text.slice(headStart, at));
      if (isInOpening) return '[';
    } else if (')]}'.includes(mark) && --depth === 0 && isInOpening) return ']';
    return mark;
  });
}
