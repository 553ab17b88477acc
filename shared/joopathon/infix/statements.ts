import { Op } from '../code/op';
import { operatorOf } from '../syntax/lexer/operators';
import type * as tree from '../syntax/tree';
import { blockLines, compound, type Section } from './blocks';
import { itemList } from './calls';
import { switchStatement } from './choices';
import { loopItems, loopNames } from './comprehensions';
import { expression, phrase, target } from './expressions';
import { lambdaDefinition, needsDefinition } from './functions';
import { linked, suite } from './marks';
import { exclusiveOr, negation, unsignedShift } from './operators';
import { atom, Level } from './precedence';
import type { Writer } from './writer';

/** It is empty for a statement that does nothing. */
export function statement(w: Writer, node: tree.Statement): string {
  switch (node.kind) {
    case 'if': {
      const branches = node.branches.map(({ test, body }, at) => ({
        heading: () => `${at === 0 ? 'if' : 'elif'} ${expression(w, test)}`,
        body,
      }));
      return compound(w, node.start, [...branches, ...optional('else', node.otherwise)]);
    }
    case 'loop':
      return whileLoop(w, node);
    case 'for-in':
      return loop(w, node, () => `for ${loopNames(w, node)} in ${loopItems(w, node)}`, []);
    case 'for':
      return steppedLoop(w, node);
    case 'switch':
      return switchStatement(w, node);
    case 'try':
      return tryStatement(w, node);
    case 'with': {
      const manager = expression(w, node.manager);
      const heading = `with ${manager}${node.bind ? ` as ${target(w, node.bind)}` : ''}`;
      return compound(w, node.start, [{ heading: () => heading, body: node.body }]);
    }
    case 'command':
      return command(w, node);
    case 'assignment':
      return assignment(w, node);
    case 'call':
      return assertion(w, node) ?? expression(w, node, Level.Yield);
    case 'member':
    case 'yield-from':
      return expression(w, node, Level.Yield);
  }
}

function optional(word: string, body: tree.Block | null): Section[] {
  return body ? [{ heading: () => word, body }] : [];
}

function loop(
  w: Writer,
  { start, body }: tree.Loop | tree.For | tree.ForIn,
  heading: () => string,
  ending: readonly string[],
): string {
  const lines = (): string[] => [
    ...w.within({ beforeContinue: ending }, () => blockLines(w, body)),
    ...ending,
  ];
  return compound(w, start, [{ heading, body, lines }]);
}

function whileLoop(w: Writer, node: tree.Loop): string {
  if (node.op === Op.While) return loop(w, node, () => `while ${expression(w, node.test)}`, []);
  const isOver = node.op === Op.DoUntil ? expression(w, node.test) : negation(w, node.test).text;
  return loop(w, node, () => 'while True', [suite(`if ${isOver}`, ['break'])]);
}

function steppedLoop(w: Writer, node: tree.For): string {
  const part = (each: tree.SimpleStatement | null): string[] => {
    const text = each === null ? '' : statement(w, each);
    return each === null || text === '' ? [] : [linked(each, text)];
  };
  const setup = part(node.setup);
  const [test] = node.test.operands;
  const heading = `while ${linked(node.test, test ? expression(w, test) : 'True')}`;
  return [...setup, loop(w, node, () => heading, part(node.step))].join('\n');
}

function tryStatement(w: Writer, { start, body, handlers, otherwise, eotry }: tree.Try): string {
  const caught = handlers.map(({ types, name, body }) => {
    if (name) w.caught.add(name.text);
    const listed = types.map((type) => dotted(w, type)).join(', ');
    const heading = `except ${types.length === 1 ? listed : `(${listed})`}`;
    return { heading: () => (name ? `${heading} as ${target(w, name)}` : heading), body };
  });
  return compound(w, start, [
    ...optional('try', body),
    ...caught,
    ...optional('else', otherwise),
    ...optional('finally', eotry),
  ]);
}

export function dotted(w: Writer, path: tree.Path): string {
  return linked(path, path.names.map(({ text }) => w.names.variable(text)).join('.'));
}

function command(w: Writer, node: tree.Command): string {
  const { op, operands } = node;
  const [first, second] = operands;
  const printed = (...options: string[]): string => {
    const values = itemList(w, node, operands);
    if (values.endsWith('\n')) return `print(${values}${options.join(', ')})`;
    return `print(${[values, ...options].filter((part) => part !== '').join(', ')})`;
  };
  switch (op) {
    case Op.Break:
      return 'break';
    case Op.Continue:
      return [...w.place.beforeContinue, 'continue'].join('\n');
    case Op.Return:
      return first ? `return ${expression(w, first, Level.Tuple)}` : 'return';
    case Op.Raise:
      if (!first) return 'raise';
      return `raise ${expression(w, first)}${second ? ` from ${expression(w, second)}` : ''}`;
    case Op.PrintLine:
      return printed();
    case Op.Print:
      return printed('end=""');
    case Op.Echo:
      return operands.length === 1 && first.kind !== 'spread'
        ? printed('end=""')
        : printed('sep=""', 'end=""');
    case Op.TestPush:
    case Op.TestScan: {
      const [word, deed] = op === Op.TestPush ? ['utpush', 'records'] : ['utscan', 'checks'];
      w.noTwin(node, `\`${word}\`, which ${deed} the text of a value`);
      return `${word}(${itemList(w, node, operands)})`;
    }
    case Op.Discard:
      return first ? expression(w, first, Level.Yield) : '';
  }
}

function assertion(w: Writer, { callee, positional, keywords }: tree.Call): string | null {
  const fits = [1, 2].includes(positional.length) && keywords.length === 0;
  if (!fits || w.builtInOf(callee) !== 'assert') return null;
  if (positional.some(({ kind }) => kind === 'spread')) return null;
  return `assert ${positional.map((each) => expression(w, each)).join(', ')}`;
}

function assignment(w: Writer, node: tree.Assignment): string {
  const { op, value } = node;
  const place = target(w, node.target, Level.Tuple);
  if (op === Op.Delete) return node.target.kind === 'slice' ? `del ${place}` : `${place} = None`;
  if (op === Op.Increment || op === Op.Decrement)
    return `${place} ${op === Op.Increment ? '+' : '-'}= 1`;
  if (value === null) return `${place} = ...`;
  if (
    op === Op.Assign &&
    value.kind === 'lambda' &&
    isVariable(w, node.target) &&
    needsDefinition(value)
  ) {
    return lambdaDefinition(w, value, place);
  }
  const given = (): string => expression(w, value, Level.Yield);
  switch (op) {
    case Op.AndAssign:
    case Op.OrAssign:
      return suite(`if ${op === Op.OrAssign ? 'not ' : ''}${twice(w, node, place)}`, [
        `${place} = ${given()}`,
      ]);
    case Op.XorAssign:
      return `${place} = ${exclusiveOr([atom(twice(w, node, place)), phrase(w, value)]).text}`;
    case Op.ShiftRightUnsignedAssign:
      return `${place} = ${unsignedShift(atom(twice(w, node, place)), phrase(w, value)).text}`;
    default:
      return `${place} ${operatorOf(op)!.symbol} ${given()}`;
  }
}

function isVariable(w: Writer, node: tree.Assignment['target']): boolean {
  return (
    node.kind === 'name' && /^(local|global)$/.test(w.names.meaningOf(node.text, w.place.scope).is)
  );
}

/** For a target that must be written twice, which matters only if it holds a call. */
function twice(w: Writer, node: tree.Assignment, place: string): string {
  const { symbol } = operatorOf(node.op)!;
  if (place.includes('(')) w.noTwin(node, `\`${symbol}\`, which evaluates its target once`);
  return place;
}
