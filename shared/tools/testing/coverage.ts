import type { Statement } from '../../language/testing';
import type { Source } from '../../text/source';

/** The lines on which a statement starts, each list in rising order. */
export interface FileCoverage {
  readonly path: string;
  /** As it ran. */
  readonly text: string;
  readonly covered: readonly number[];
  /** Some of its statements ran, and some did not. */
  readonly partial: readonly number[];
  readonly missed: readonly number[];
}

/** Adds up the statements of several runs, which may share modules. */
export class Coverage {
  private readonly byPath = new Map<string, { source: Source; hasRun: Map<number, boolean> }>();

  add(statements: Iterable<Statement>): void {
    for (const { source, offset, hasRun } of statements) {
      const file = this.byPath.get(source.path) ?? { source, hasRun: new Map() };
      this.byPath.set(source.path, file);
      if (!file.hasRun.get(offset)) file.hasRun.set(offset, hasRun);
    }
  }

  files(): FileCoverage[] {
    const files = Array.from(this.byPath, ([path, { source, hasRun }]) => {
      const ran = new Set<number>();
      const idle = new Set<number>();
      for (const offset of [...hasRun.keys()].sort((a, b) => a - b)) {
        (hasRun.get(offset) ? ran : idle).add(source.lineAt(offset));
      }
      return {
        path,
        text: source.text,
        covered: [...ran].filter((line) => !idle.has(line)),
        partial: [...ran].filter((line) => idle.has(line)),
        missed: [...idle].filter((line) => !ran.has(line)),
      };
    });
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }
}

export interface LineCount {
  readonly run: number;
  readonly total: number;
  /** Rounded down, so that 100 means every line. */
  readonly percent: number;
}

/** A line counts as run if any of its statements did. */
export function countLines(files: readonly FileCoverage[]): LineCount {
  let [run, total] = [0, 0];
  for (const { covered, partial, missed } of files) {
    run += covered.length + partial.length;
    total += covered.length + partial.length + missed.length;
  }
  return { run, total, percent: total === 0 ? 100 : Math.floor((100 * run) / total) };
}

/** Such as `4, 9-12`. A stretch goes on over lines that hold no statement. */
export function describeMissed({ covered, partial, missed }: FileCoverage): string {
  const isMissed = new Set(missed);
  const stretches: number[][] = [[]];
  for (const line of [...covered, ...partial, ...missed].sort((a, b) => a - b)) {
    if (isMissed.has(line)) stretches[stretches.length - 1].push(line);
    else stretches.push([]);
  }
  return stretches
    .filter((lines) => lines.length > 0)
    .map((lines) => (lines.length === 1 ? `${lines[0]}` : `${lines[0]}-${lines.at(-1)}`))
    .join(', ');
}
