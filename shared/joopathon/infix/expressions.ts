import { PAIR_FUNCTIONS, pythonNameOf, RENAMED_BUILT_INS } from '../catalog/python-names';
import { isFloat, isInt } from '../code/scalars';
import type * as tree from '../syntax/tree';
import { call, itemList, member } from './calls';
import { choice } from './choices';
import { comprehension } from './comprehensions';
import { enumSet } from './enums';
import { lambda } from './functions';
import { literal, quoted } from './literals';
import { linked } from './marks';
import { operation } from './operators';
import { applied, atom, fitted, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

/** In parentheses only if it binds less tightly than `least`. `isRead` is as for `call`. */
export function expression(
  w: Writer,
  node: tree.Expression,
  least = Level.Lambda,
  isRead = false,
): string {
  return fitted(phrase(w, node, isRead), least);
}

export function phrase(w: Writer, node: tree.Expression, isRead = false): Phrase {
  const { text, level } = spell(w, node, isRead);
  return { text: linked(node, text), level };
}

function spell(w: Writer, node: tree.Expression, isRead: boolean): Phrase {
  switch (node.kind) {
    case 'literal':
      return literal(w, node);
    case 'name':
      return atom(reference(w, node));
    case 'self':
      return atom('self');
    case 'operation':
      return operation(w, node);
    case 'call':
      return call(w, node, isRead);
    case 'member':
      return member(w, node, isRead);
    case 'choice':
      return choice(w, node);
    case 'list':
      return atom(`[${itemList(w, node, node.items)}]`);
    case 'tuple':
      return tuple(itemList(w, node, node.items), node.items.length);
    case 'dict':
      return atom(`{${w.listed(node, node.entries, (each) => entry(w, each))}}`);
    case 'spread':
      return atom(`*${expression(w, node.value, Level.BitOr, true)}`);
    case 'comprehension': {
      const [open, close] = COMPREHENSION_BRACKETS[node.makes];
      return atom(open + comprehension(w, node) + close);
    }
    case 'yield-from':
      return { text: `yield from ${expression(w, node.value)}`, level: Level.Yield };
    case 'slice':
      return atom(`${expression(w, node.container, Level.Atom)}[${subscript(w, node)}]`);
    case 'lambda':
      return lambda(w, node);
    case 'cast':
      return cast(w, node);
    case 'enum-set':
      return enumSet(w, node);
    case 'quote': {
      w.noTwin(node, '`quote`, which turns code into data');
      return atom(`quote(${quoted(node.data.map((datum) => w.source.slice(datum)).join(' '))})`);
    }
    case 'error':
      return atom('...');
  }
}

const COMPREHENSION_BRACKETS: Record<tree.Comprehension['makes'], readonly [string, string]> = {
  list: ['[', ']'],
  tuple: ['tuple(', ')'],
  dict: ['{', '}'],
  generator: ['(', ')'],
};

function reference(w: Writer, node: tree.Name): string {
  const { names } = w;
  const meaning = names.meaningOf(node.text, w.place.scope);
  switch (meaning.is) {
    case 'local':
    case 'global':
      return names.variable(node.text);
    case 'field':
      return `self.${names.member(node.text)}`;
    case 'shared':
      return `${names.variable(meaning.owner.name.text)}.${names.member(node.text)}`;
    case 'built-in':
      return builtIn(w, node);
  }
}

/** Python has these only as forms, which `calls.ts` and `statements.ts` write where they can. */
const FORMS_ALONE = /^(apply|assert|typeof|yield)$/;

function builtIn(w: Writer, node: tree.Name): string {
  const { text } = node;
  if (text === 'reduce') w.needs('functools', 'reduce');
  else if (PAIR_FUNCTIONS.test(text)) w.noTwin(node, `\`${text}\`, which works on pairs`);
  else if (FORMS_ALONE.test(text)) w.noTwin(node, `\`${text}\` as a function`);
  return pythonNameOf(text, RENAMED_BUILT_INS) ?? w.names.variable(text);
}

function tuple(items: string, count: number): Phrase {
  if (count === 0 || items.endsWith('\n')) return atom(`(${items})`);
  return count === 1 ? atom(`(${items},)`) : { text: items, level: Level.Tuple };
}

export function entry(w: Writer, node: tree.Pair | tree.KeywordSpread): string {
  if (node.kind === 'keyword-spread')
    return linked(node, `**${expression(w, node.value, Level.BitOr)}`);
  return linked(
    node,
    `${expression(w, node.key, Level.Conditional)}: ${expression(w, node.value)}`,
  );
}

function subscript(w: Writer, { index, limit, step }: tree.Slice): string {
  if (limit === null && index !== 'all') return expression(w, index, Level.Tuple);
  const bound = (node: tree.Expression | 'all' | null): string =>
    node === 'all' || node === null ? '' : expression(w, node, Level.Conditional);
  return (step === null ? [index, limit] : [index, limit, step]).map(bound).join(':');
}

function cast(w: Writer, node: tree.Cast): Phrase {
  const { type } = node;
  const value = phrase(w, node.value);
  if (type.kind === 'name' && w.builtInOf(type) !== '' && /^[a-z]/.test(type.text)) {
    return applied(expression(w, type), value);
  }
  if (type.kind === 'literal') return applied(typeOf(type), value);
  w.noTwin(node, 'a `cast` that checks the class of its value');
  return atom(`cast(${expression(w, type)}, ${fitted(value, Level.Lambda)})`);
}

function typeOf({ value }: tree.Literal): string {
  return isInt(value) ? 'int' : isFloat(value) ? 'float' : 'str';
}

export function target(
  w: Writer,
  node: tree.Target | tree.TupleTarget | tree.StarredTarget,
  least = Level.Lambda,
): string {
  if (node.kind === 'starred') return linked(node, `*${target(w, node.target)}`);
  if (node.kind === 'error') return linked(node, '_');
  if (node.kind === 'member') return linked(node, member(w, node, false, true).text);
  if (node.kind !== 'targets') return expression(w, node);
  const items = node.targets.map((each) => target(w, each));
  return linked(node, fitted(tuple(items.join(', '), items.length), least));
}
