import { Text } from '@codemirror/state';
import type { Position, Span } from '../../shared/text/source';
import { difference, resolvePlace } from '../editor/places';
import { matchLines } from './line-match';

/**
 * A file's text as a run read it. Whatever a run reports (a traceback, a frame, coverage) is a place
 * in that text, and this finds it in the text as it is now. The two texts are compared, so it does
 * not matter how the one became the other: by typing, on disk, or while no tab was open.
 */
export class LaunchedText {
  private lines: Text | null = null;
  private readonly matches = new WeakMap<Text, (number | null)[]>();

  constructor(private readonly text: string) {}

  get doc(): Text {
    return (this.lines ??= Text.of(this.text.split('\n')));
  }

  /** Of a place that is given from 1, with its column in UTF-16 units. */
  offsetOf(line: number, column: number): number {
    const { doc } = this;
    return line > doc.lines ? doc.length : doc.line(line).from + column - 1;
  }

  /** Lines count from 1. Null for one that has been deleted. */
  lineIn(now: Text, line: number): number | null {
    const match = this.matchesIn(now)[line - 1] ?? null;
    return match === null ? null : match + 1;
  }

  /** Null for a line that has been written since. */
  lineFrom(now: Text, line: number): number | null {
    return this.matchesIn(now).indexOf(line - 1) + 1 || null;
  }

  /** A place on a deleted line becomes the start of the line that took its place. */
  offsetIn(now: Text, offset: number): number {
    const old = this.doc.lineAt(Math.min(offset, this.doc.length));
    const line = this.lineIn(now, old.number);
    if (line !== null) {
      const { from, text } = now.line(line);
      return from + columnIn(old.text, text, offset - old.from);
    }
    const above = this.matchesIn(now)
      .slice(0, old.number)
      .findLast((match) => match !== null);
    return now.line(Math.min((above ?? -1) + 2, now.lines)).from;
  }

  /** Null on a line that has been written since. */
  offsetFrom(now: Text, offset: number): number | null {
    const { number, from, text } = now.lineAt(offset);
    const line = this.lineFrom(now, number);
    if (line === null) return null;
    const old = this.doc.line(line);
    return old.from + columnIn(text, old.text, offset - from);
  }

  spanIn(now: Text, place: Span | Position): Span {
    const { start, end } = resolvePlace(this.doc, place);
    const from = this.offsetIn(now, start);
    return { start: from, end: Math.max(from, this.offsetIn(now, end)) };
  }

  private matchesIn(now: Text): (number | null)[] {
    const matches = this.matches.get(now) ?? matchLines(this.doc.toJSON(), now.toJSON());
    this.matches.set(now, matches);
    return matches;
  }
}

/** Follows a column, from 0, through the edit of its line. */
function columnIn(old: string, now: string, column: number): number {
  const [oldIndent, indent] = [old, now].map((line) => line.length - line.trimStart().length);
  const at = Math.max(0, column - oldIndent);
  const { from, to, insert } = difference(old.trimStart(), now.trimStart());
  const shifted = at >= to ? at + insert.length - (to - from) : Math.min(at, from);
  return Math.min(now.length, indent + shifted);
}
