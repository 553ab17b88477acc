import type { CodeNode } from '../../code/program';
import type { Writer } from './writer';

/** The `Function` constructor puts its heading above the code that it is given. */
const HEADING_LINES = 2;

const OPENING = /^\/\/< (\d+) (\d+)$/;
const CLOSING = '//>';

export interface ListedLine {
  readonly text: string;
  /** The function and the site of the statement that it was written for, if any. */
  readonly origin: { readonly function: number; readonly site: number } | null;
}

export interface ListedScript {
  /** By their numbers, from 1. */
  readonly lines: readonly ListedLine[];
  /** What the code knows as `k0`, `k1` and so on. */
  readonly values: readonly unknown[];
}

/** What a profiler needs to know of the generated code. Only a profiled run has one. */
export class Listing {
  /** By their URLs. There is one more for each use of `compile`. */
  readonly scripts = new Map<string, ListedScript>();
  /** The library's name for what each of `library0`, `library1` and so on stands for. */
  readonly standIns: string[] = [];
  private readonly declarations: string[] = [];

  /** Puts comments around the lines that `write` emits for a statement. */
  mark(w: Writer, { site }: CodeNode, write: () => void): void {
    w.emit(`//< ${w.index} ${site}`);
    write();
    w.emit(CLOSING);
  }

  /**
   * Makes a call of the library from a function of its own, which the host inlines but still lists
   * in its samples. The library's code would not do: it is shared, and gone from the stack while
   * its pending work is carried out.
   */
  standIn(name: string, args: readonly string[], call: (args: string[]) => string): string {
    const id = `library${this.standIns.push(name) - 1}`;
    const names = args.map((_, at) => `a${at}`);
    const parameters = ['d', ...names].join(', ');
    this.declarations.push(`function ${id}(${parameters}) { var p; return ${call(names)}; }`);
    return `${id}(${['d', ...args].join(', ')})`;
  }

  /** Takes note of a unit's finished code, and gives it as it is to be run. */
  complete(code: string, values: readonly unknown[]): string {
    const url = `joopathon:${this.scripts.size}`;
    const open: NonNullable<ListedLine['origin']>[] = [];
    const lines = `${'\n'.repeat(HEADING_LINES + 1)}${code}`.split('\n').map((text) => {
      const opening = OPENING.exec(text);
      if (opening) open.push({ function: Number(opening[1]), site: Number(opening[2]) });
      else if (text === CLOSING) open.pop();
      return { text, origin: open.at(-1) ?? null };
    });
    this.scripts.set(url, { lines, values });
    return [code, ...this.declarations.splice(0), `//# sourceURL=${url}`].join('\n');
  }
}

/** The function whose statements come first below a line. */
export function functionBelow({ lines }: ListedScript, line: number): number | null {
  for (let at = line; at < lines.length; at++) {
    if (OPENING.test(lines[at].text)) return lines[at].origin!.function;
  }
  return null;
}
