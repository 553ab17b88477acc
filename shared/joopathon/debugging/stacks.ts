import type { LeafOp } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { Scope, Variable } from '../../language/debugging';
import { Frame, LibraryWork, Unfinished, type Entry } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { Node, Step } from '../machine/node';
import { operatorOf, type SpelledOp } from '../syntax/lexer/operators';
import type { DebugRuntime } from './debug-runtime';
import { Inspector } from './inspector';

const CONTROL_WORDS: Record<OpOf<'control' | 'loop'> | Op.Block | Op.Except, string> = {
  [Op.Block]: 'do',
  [Op.If]: 'if',
  [Op.While]: 'while',
  [Op.DoWhile]: 'do while',
  [Op.DoUntil]: 'while until',
  [Op.For]: 'for',
  [Op.ForIn]: 'for in',
  [Op.Switch]: 'switch',
  [Op.Try]: 'try',
  [Op.Except]: 'except',
  [Op.With]: 'with',
};

/** For all that can stand on the operator stack, and has no row among the language's operators. */
const WORDS: Record<Exclude<Op, LeafOp | SpelledOp | Op.Keyword> | Op.Assign, string> = {
  ...CONTROL_WORDS,
  [Op.Call]: 'call',
  [Op.Send]: 'call',
  [Op.Super]: 'call',
  [Op.Item]: 'slice',
  [Op.Slice]: 'slice',
  [Op.SliceFrom]: 'slice',
  [Op.SteppedSlice]: 'slice',
  [Op.Spread]: 'spread',
  [Op.KeywordSpread]: 'spread',
  [Op.List]: 'lyst',
  [Op.Tuple]: 'tuple',
  [Op.Dict]: 'dict',
  [Op.Quote]: 'quote',
  [Op.Match]: 'swix',
  [Op.Cast]: 'cast',
  [Op.EnumSet]: 'venum',
  [Op.Yield]: 'yield',
  [Op.YieldFrom]: 'yield from',
  [Op.Comprehension]: 'comprehension',
  [Op.Break]: 'break',
  [Op.Continue]: 'continue',
  [Op.Return]: 'return',
  [Op.Raise]: 'raise',
  [Op.Delete]: 'del',
  [Op.Print]: 'print',
  [Op.PrintLine]: 'println',
  [Op.Echo]: 'echo',
  [Op.TestPush]: 'utpush',
  [Op.TestScan]: 'utscan',
  [Op.Discard]: '?',
  [Op.Assign]: 'set',
};

function wordIn(words: Partial<Record<Op, string>>, op: Op): string | undefined {
  return words[op];
}

export function spellingOf(op: Op): string {
  const operator = operatorOf(op);
  return wordIn(WORDS, op) ?? operator?.symbol ?? operator?.keyword ?? 'list';
}

export function hasOperator(entry: Entry): boolean {
  return entry instanceof Node && entry.down?.step === Step.Operator;
}

export function stacksOf(machine: Machine, runtime: DebugRuntime): [Scope, Scope] {
  const { operators, operatorCount, marks, operands, operandCount } = machine;
  // What lies beneath the first frame only starts the modules and reports how the run ended.
  let bottom = 0;
  while (bottom < operatorCount && !(operators[bottom] instanceof Frame)) bottom++;

  // A row is an index into the operands, or an entry whose mark stands there.
  const rows: (number | Entry)[] = [];
  const cursorRows = new Set<number>();
  for (let at = bottom; at < operatorCount; at++) {
    const entry = operators[at];
    if (entry instanceof Frame || hasOperator(entry)) rows.push(entry);
    const end = at + 1 < operatorCount ? marks[at + 1] : operandCount;
    for (let index = marks[at]; index < end; index++) rows.push(index);
    const isLoop = entry instanceof Node && entry.code.op === Op.ForIn;
    if (isLoop && end > marks[at] + 1) cursorRows.add(marks[at]);
  }

  const inspector = new Inspector(runtime, machine.frame);
  const showOperand = (row: number | Entry): Omit<Variable, 'name'> => {
    if (row instanceof Frame) return showEntry(row, machine, runtime);
    if (typeof row !== 'number') return { text: '(', role: 'mark' };
    const value = operands[row];
    // A running `for … in` keeps its iterator there, and above it the count of the items taken.
    if (cursorRows.has(row)) return { text: 'iterator', role: 'control' };
    if (cursorRows.has(row - 1)) return { text: `${value as number} taken`, role: 'control' };
    return inspector.showOperand(value);
  };
  return [
    stack('Operator stack', operators.slice(bottom, operatorCount), (it) =>
      showEntry(it, machine, runtime),
    ),
    stack('Operand stack', rows, showOperand),
  ];
}

function stack<Row>(
  name: string,
  rows: readonly Row[],
  show: (row: Row) => Omit<Variable, 'name'>,
): Scope {
  const slice = (start: number, end: number): Variable[] =>
    rows.slice(start, end).map((row, at) => ({ ...show(row), name: String(start + at) }));
  return { name, items: { count: rows.length, slice } };
}

function showEntry(
  entry: Entry,
  machine: Machine,
  { debugged }: DebugRuntime,
): Omit<Variable, 'name'> {
  if (entry instanceof Frame) return { text: debugged.nameOf(entry.closure.code), role: 'frame' };
  if (entry instanceof LibraryWork) return { text: 'library work', role: 'control' };
  if (entry instanceof Unfinished) return { text: `${entry.jump.kind} on hold`, role: 'control' };
  if (!(entry instanceof Node)) return { text: 'resume', role: 'control' };

  const { op } = entry.code;
  if (!hasOperator(entry)) return { text: wordIn(CONTROL_WORDS, op) ?? 'branch', role: 'control' };
  const isUnread = entry === machine.top && machine.node === entry.down;
  if (isUnread) return { text: '…', role: 'control' };
  return { text: spellingOf(op), role: op in CONTROL_WORDS ? 'control' : 'operator' };
}
