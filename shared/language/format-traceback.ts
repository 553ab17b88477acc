import type { Traceback, TracebackFrame } from './language';

/** A line of a traceback as it is shown. Those with a frame can be followed to the source. */
export interface TracebackLine {
  readonly text: string;
  readonly frame: TracebackFrame | null;
}

const LONGEST_CYCLE = 16;
const FEWEST_FOLDED_FRAMES = 4;
const MOST_LINES = 100;

export function formatTraceback(traceback: Traceback, shorten: (path: string) => string): string {
  return tracebackLines(traceback, shorten)
    .map((line) => `${line.text}\n`)
    .join('');
}

export function tracebackLines(
  traceback: Traceback,
  shorten: (path: string) => string,
): TracebackLine[] {
  const lines: TracebackLine[] = [];
  for (let link: Traceback | null = traceback; link; link = link.cause) {
    const title = link.message === '' ? link.type : `${link.type}: ${link.message}`;
    lines.push(note(link === traceback ? title : `caused by ${title}`));
    lines.push(...(link.notes ?? []).map((text) => note(`  ${text}`)));
    const frames = link.frames.map((frame) => ({ text: describe(frame, shorten), frame }));
    lines.push(...cutMiddle(foldRepeats(frames)));
  }
  if (traceback.build) lines.push(note(`  in build ${traceback.build}`));
  return lines;
}

function describe(
  { name, place, site }: TracebackFrame,
  shorten: (path: string) => string,
): string {
  const where = place ? `${shorten(place.path)}:${place.line}:${place.column}` : `@${site}`;
  return `  at ${name} (${where})`;
}

function note(text: string): TracebackLine {
  return { text, frame: null };
}

/** Shows each run of recursion once, also where several functions call each other. */
function foldRepeats(lines: readonly TracebackLine[]): TracebackLine[] {
  const folded: TracebackLine[] = [];
  for (let at = 0; at < lines.length;) {
    const { length, repeats } = cycleAt(lines, at);
    folded.push(...lines.slice(at, at + length));
    if (repeats > 0) {
      const subject = length === 1 ? 'the line above repeats' : `the ${length} lines above repeat`;
      folded.push(note(`  ... ${subject} ${repeats} more ${repeats === 1 ? 'time' : 'times'}`));
    }
    at += length * (repeats + 1);
  }
  return folded;
}

function cycleAt(
  lines: readonly TracebackLine[],
  start: number,
): { length: number; repeats: number } {
  for (let length = 1; length <= LONGEST_CYCLE; length++) {
    let end = start + length;
    while (end < lines.length && lines[end].text === lines[end - length].text) end++;
    const repeats = Math.floor((end - start) / length) - 1;
    if (repeats * length >= FEWEST_FOLDED_FRAMES) return { length, repeats };
  }
  return { length: 1, repeats: 0 };
}

function cutMiddle(lines: TracebackLine[]): TracebackLine[] {
  if (lines.length <= MOST_LINES + 1) return lines;
  const gap = note(`  ... ${lines.length - MOST_LINES} more lines`);
  return [...lines.slice(0, MOST_LINES / 2), gap, ...lines.slice(-MOST_LINES / 2)];
}
