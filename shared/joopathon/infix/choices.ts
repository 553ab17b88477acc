/** `?`, `cquest`, `swix` and `switch`. */
import type { Choice, Expression, Switch } from '../syntax/tree';
import { expression, phrase } from './expressions';
import { linked, suite } from './marks';
import { atom, binary, conditional, fitted, Level, type Phrase } from './precedence';
import { compound, sections, type Section } from './blocks';
import type { Writer } from './writer';

export function choice(w: Writer, { subject, cases, otherwise }: Choice): Phrase {
  const subjects = subject && subjectsOf(w, subject);
  const arms = cases.map(({ key, value }, at) => ({
    test: subjects ? matching(w, subjects[Math.min(at, 1)], key) : phrase(w, key),
    value: phrase(w, value),
  }));
  const last = otherwise ? phrase(w, otherwise) : atom('None');
  return arms.reduceRight((rest, { test, value }) => conditional(value, test, rest), last);
}

/** For the first test and for the later ones, so that the subject is evaluated once. */
function subjectsOf(w: Writer, subject: Expression): [Phrase, Phrase] {
  const value = phrase(w, subject);
  if (subject.kind === 'name' || subject.kind === 'literal') return [value, value];
  const name = w.names.fresh('subject');
  return [atom(`(${name} := ${fitted(value, Level.Lambda)})`), atom(name)];
}

function matching(w: Writer, subject: Phrase, key: Expression): Phrase {
  return binary(subject, key.kind === 'tuple' ? 'in' : '==', phrase(w, key), Level.Comparison);
}

/** A `match` if all cases can be patterns, and otherwise a chain of `if`. */
export function switchStatement(
  w: Writer,
  { subject, branches, otherwise, start }: Switch,
): string {
  const ending = (heading: string): Section[] =>
    otherwise ? [{ heading: () => heading, body: otherwise }] : [];
  if (branches.length > 0 && branches.every(({ test }) => isPattern(test, true))) {
    const heading = `match ${expression(w, subject)}`;
    const cases = branches.map(({ test, body }) => ({
      heading: () => `case ${pattern(w, test)}`,
      body,
    }));
    return suite(heading, sections(w, subject.end, [...cases, ...ending('case _')]));
  }
  let value = phrase(w, subject);
  const lines: string[] = [];
  if (subject.kind !== 'name' || branches.length === 0) {
    const name = w.names.fresh('subject');
    lines.push(`${name} = ${fitted(value, Level.Tuple)}`);
    value = atom(name);
  }
  const tests = branches.map(({ test, body }, at) => ({
    heading: () => `${at === 0 ? 'if' : 'elif'} ${matching(w, value, test).text}`,
    body,
  }));
  const chain = [...tests, ...ending(tests.length > 0 ? 'else' : 'if True')];
  return [...lines, ...(chain.length > 0 ? [compound(w, start, chain)] : [])].join('\n');
}

function isPattern(node: Expression, mayOfferSeveral: boolean): boolean {
  if (node.kind === 'member') {
    return node.object.kind === 'name' && node.steps.every(({ kind }) => kind === 'name');
  }
  if (node.kind !== 'tuple') return node.kind === 'literal';
  return (
    mayOfferSeveral && node.items.length > 0 && node.items.every((item) => isPattern(item, false))
  );
}

function pattern(w: Writer, node: Expression): string {
  if (node.kind !== 'tuple') return expression(w, node);
  return linked(node, node.items.map((item) => expression(w, item)).join(' | '));
}
