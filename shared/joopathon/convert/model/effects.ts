/** Whether the order in which two expressions are evaluated can matter. */
import type { Expression, Node } from '../python/tree';
import { contains, runs } from '../python/walk';
import type { Program } from './program';

const PURE_FUNCTIONS =
  /^(abs|bool|chr|divmod|float|id|int|isinstance|len|ord|pow|range|round|str|math\.\w+)$/;
/** These would use up an iterator. */
const PURE_ON_CONTAINERS = /^(dict|frozenset|list|max|min|set|sorted|sum|tuple)$/;
const PURE_METHODS = /^(copy|count|find|get|index|items|join|keys|lower|split|strip|upper|values)$/;

/** Whether evaluating it may change something. */
export function hasEffect(node: Node, program: Program): boolean {
  return runs([node], (part) => {
    if (part.kind === 'walrus' || part.kind === 'yield') return true;
    if (part.kind === 'attribute') return program.properties.has(part.name);
    if (part.kind !== 'call') return false;
    const { callee } = part;
    const path = program.pathOf(callee);
    if (path !== '') return !PURE_FUNCTIONS.test(path) && !PURE_ON_CONTAINERS.test(path);
    return !(
      callee.kind === 'attribute' &&
      PURE_METHODS.test(callee.name) &&
      !program.methodNames.has(callee.name)
    );
  });
}

/** Whether it has the same value before and after any call. */
export function isSteady(node: Expression, program: Program): boolean {
  switch (node.kind) {
    case 'number':
    case 'text':
    case 'constant':
      return true;
    case 'name': {
      const variable = program.variableOf(node);
      return !variable?.bindings.some(
        ({ by, scope }) => scope !== variable.scope || by.kind === 'walrus',
      );
    }
    case 'attribute': {
      const isSetOnce = !program.reassigned.has(node.name);
      return isSetOnce && !program.properties.has(node.name) && isSteady(node.object, program);
    }
    case 'unary':
      return isSteady(node.operand, program);
    case 'binary':
      return isSteady(node.left, program) && isSteady(node.right, program);
    case 'tuple':
      return node.items.every((item) => isSteady(item, program));
    case 'slice':
      return node.bounds.every((bound) => bound === null || isSteady(bound, program));
    default:
      return false;
  }
}

/** Whether it may be written twice: it changes nothing, and costs next to nothing. */
export function isRepeatable(node: Expression, program: Program): boolean {
  const isCostly = (part: Node): boolean =>
    part.kind === 'comprehension' ||
    part.kind === 'list' ||
    (part.kind === 'call' && !PURE_FUNCTIONS.test(program.calleeOf(part)));
  return !hasEffect(node, program) && !contains([node], isCostly);
}
