/**
 * Nothing can catch Joopathon's `exit`. So if the entry has a handler for SystemExit, its file raises
 * an exception in place of each exit, and its start-up code ends the program when that gets through.
 */
import type { Expression, Handler, Node, Statement } from '../python/tree';
import { mentions, runs, statementsIn } from '../python/walk';
import { itemsOf } from './expressions';
import { block, form } from './text';
import type { Writer } from './writer';

export const EXITS = /^(exit|quit|sys\.exit)$/;

export function hasExitHandler(body: readonly Statement[]): boolean {
  const isForExit = ({ type }: Handler): boolean => type !== null && mentions([type], 'SystemExit');
  return statementsIn(body).some((node) => node.kind === 'try' && node.handlers.some(isForExit));
}

export function catchesExit(w: Writer): boolean {
  const { entry } = w.program;
  return entry !== null && w.job.catchesExit && w.isInFile(entry);
}

export function exitStatement(w: Writer, args: readonly Expression[]): string {
  const status = itemsOf(w, args);
  return catchesExit(w)
    ? `raise ${form(w.helper('system-exit'), ...status)};`
    : `${form(w.builtIn('exit'), ...status).slice(1, -1)};`;
}

/** Wraps the lines of some start-up code, if an exit may come out of it. */
export function endingAtExit(w: Writer, nodes: readonly Statement[], lines: string[]): string[] {
  const mayExit = (node: Node): boolean => {
    const path = w.program.calleeOf(node);
    return node.kind === 'raise' || (node.kind === 'call' && (path === '' || EXITS.test(path)));
  };
  if (!catchesExit(w) || !runs(nodes, mayExit)) return lines;
  const ending = block([`${w.builtIn('exit')} (: the-exit code);`]);
  const first = lines.findIndex((line) => line !== '');
  const tried = block(lines.slice(first));
  return [
    ...lines.slice(0, first),
    `try ${tried} except ${w.helper('system-exit')} as the-exit ${ending};`,
  ];
}
