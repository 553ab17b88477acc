/** A string is the host's own or a `Rope`. The fast paths are for the host's. */
import { intText } from '../../code/scalars';
import type { CodeNode } from '../../code/program';
import { str } from '../../runtime/repr';
import { concat, LONG_STRING } from '../../runtime/strings';
import { INT, isOnly, STR } from '../types/kinds';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';

/** A test that an operand is a string of the host's; empty if that is sure. */
export function hostStringTest({ code, constant }: Operand): string {
  return typeof constant === 'string' ? '' : `typeof ${code} === 'string'`;
}

/** Whether it is a string that has just one form, and so equals only what is `===` to it. */
export function isShortConstant({ constant }: Operand): boolean {
  return typeof constant === 'string' && constant.length < LONG_STRING;
}

/** The `str` of an operand, not yet evaluated. */
export function asStr(w: Writer, node: CodeNode, operand: Operand): string {
  const { code, kinds } = operand;
  if (kinds === STR) return code;
  if (isOnly(kinds, INT)) return `${w.use(intText)}(${code})`;
  return w.slow(node, str, operand);
}

/** The `str` of each operand, joined. */
export function concatenation(w: Writer, node: CodeNode, operands: readonly Operand[]): Operand {
  const parts = operands.map((operand) =>
    operand.kinds === STR ? w.named(operand) : w.result(asStr(w, node, operand), STR),
  );
  const tests = parts.map((part, at) =>
    isOnly(operands[at].kinds, INT) ? '' : hostStringTest(part),
  );
  const isShort = isShortConstant(parts[0]) ? '' : `${parts[0].code}.length < ${LONG_STRING}`;
  const codes = parts.map(({ code }) => code);
  const slow =
    codes.length === 2
      ? `${w.use(concat)}(${codes.join(', ')})`
      : `[${codes.join(', ')}].reduce(${w.use(concat)})`;
  const joined = `${allOf(...tests, isShort)} ? ${codes.join(' + ')} : ${slow}`;
  return boxed(w.temp(w.at(node, joined)), STR);
}

/** What a statement prints. The host asks a rope for its text when it is added to a string. */
export function printedText(
  w: Writer,
  node: CodeNode,
  operands: readonly Operand[],
  separator: string,
): string {
  const texts = operands.map((operand) => asStr(w, node, operand));
  return w.at(node, texts.join(separator === '' ? ' + ' : ` + ${w.use(separator)} + `) || `''`);
}
