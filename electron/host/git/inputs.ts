import { readFileSync, statSync, type Stats } from 'node:fs';

/**
 * The files, apart from the project's own, on which a status rests. They lie all over the disk and
 * most do not exist, so they are polled and not watched.
 */
export class Inputs {
  private readonly stamps = new Map<string, string>();

  /** Null if nothing is there. */
  note(path: string): Stats | null {
    const stats = statOrNull(path);
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(stats));
    return stats;
  }

  /** Empty if there is no such file. */
  text(path: string): string {
    return this.note(path)?.isFile() ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : '';
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(statOrNull(path)) !== stamp);
  }
}

export function stampOf(stats: Stats | null): string {
  return stats === null ? '' : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

export function statOrNull(path: string, stat = statSync): Stats | null {
  try {
    return stat(path, { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}
