/**
 * Turns a generator's statements into those of a plain function, which returns at each `yield` and
 * finds its way back there when it is called again. The host makes and calls such a function many
 * times faster than one of its own generators.
 *
 * While `s` holds the number of a pause, every statement before that pause is skipped, and every
 * block around it is entered. The temporaries that are in use there wait in `u0`, `u1` and so on.
 */
import type { Pause, Writer } from './writer';

/** The way back takes a test for each pause that it passes. */
const MOST_PAUSES = 32;

/** A label, a loop or a test. A `catch` cannot be entered again, and a `finally` must not be left. */
const ENTERABLE = /^(?:(?:L\d+:)?(?: for \(;;\))?|if (?<test>\(.*\))) \{$/s;

export function isResumable({ pauses, blockEnds, lines }: Writer): boolean {
  const holdsPause = (start: number, end: number): boolean =>
    pauses.some(({ line }) => start < line && line < end);
  return (
    pauses.length <= MOST_PAUSES &&
    [...blockEnds].every(([start, end]) => ENTERABLE.test(lines[start]) || !holdsPause(start, end))
  );
}

/** The variables that must outlast a call of the function. */
export function keptTemps({ pauses }: Writer): string[] {
  const count = Math.max(0, ...pauses.map(({ temps }) => temps));
  return Array.from({ length: count }, (_, at) => `u${at}`);
}

export function resumableLines(w: Writer, start = 0, end = w.lines.length): string[] {
  const { lines, pauses, blockEnds } = w;
  const parts: string[][] = [];
  let skipped = start;
  for (let at = start; at < end; at++) {
    const last = blockEnds.get(at) ?? at;
    const numbers = pauses.flatMap(({ line }, index) =>
      at <= line && line <= last ? index + 1 : [],
    );
    if (numbers.length > 0) {
      parts.push(['if (s === 0) {'], lines.slice(skipped, at), ['}']);
      parts.push(
        last === at ? pausing(pauses[numbers[0] - 1], numbers[0]) : block(w, at, last, numbers),
      );
      skipped = last + 1;
    }
    at = last;
  }
  return [...parts, lines.slice(skipped, end)].flat();
}

function block(w: Writer, start: number, end: number, numbers: readonly number[]): string[] {
  const head = w.lines[start];
  const { test } = ENTERABLE.exec(head)!.groups!;
  const entry = `if (s === 0 ? ${test ?? 'true'} : s <= ${numbers.at(-1)})`;
  return [`${entry} ${test ? '{' : head}`, ...resumableLines(w, start + 1, end), '}'];
}

function pausing({ item, temps }: Pause, number: number): string[] {
  const copies = (to: string, from: string): string =>
    Array.from({ length: temps }, (_, at) => `${to}${at} = ${from}${at};`).join(' ');
  return [
    `if (s === 0) { ${copies('u', 't')} G.pause = ${number}; return ${item}; }`,
    `if (s === ${number}) { s = 0; ${copies('t', 'u')} }`,
  ];
}
