/** What the text of a program shows of a name that it computes, as for `getattr`. */
import type { Expression } from '../python/tree';
import type { Program } from './program';

export interface NameShape {
  readonly prefix: string;
  readonly suffix: string;
  /** Whether the name is a constant, and so is both its prefix and its suffix. */
  readonly isExact: boolean;
}

const ANY: NameShape = { prefix: '', suffix: '', isExact: false };
/** How many variables a name is followed through. */
const MOST_VARIABLES = 3;
/** From the first field of a format to the end of its last. */
const PERCENT_FIELDS = /%(.*%)?(\(.*?\))?[^a-zA-Z]*[a-zA-Z]?/s;
const BRACED_FIELDS = /[{}](.*[{}])?/s;

function exactly(text: string): NameShape {
  return { prefix: text, suffix: text, isExact: true };
}

function concatenated(left: NameShape, right: NameShape): NameShape {
  return {
    prefix: left.isExact ? left.prefix + right.prefix : left.prefix,
    suffix: right.isExact ? left.suffix + right.suffix : right.suffix,
    isExact: left.isExact && right.isExact,
  };
}

function formatted({ prefix: format, isExact }: NameShape, fields: RegExp): NameShape {
  const found = isExact ? fields.exec(format) : null;
  if (found === null) return ANY;
  const [start, end] = [found.index, found.index + found[0].length];
  return { prefix: format.slice(0, start), suffix: format.slice(end), isExact: false };
}

export function shapeOf(node: Expression, program: Program, depth = 0): NameShape {
  const of = (part: Expression): NameShape => shapeOf(part, program, depth);
  switch (node.kind) {
    case 'text':
      return exactly(node.value);
    case 'template':
      return node.parts
        .map((part) => (part.kind === 'text' ? exactly(part.value) : ANY))
        .reduce(concatenated, exactly(''));
    case 'binary':
      if (node.op === '+') return concatenated(of(node.left), of(node.right));
      return node.op === '%' ? formatted(of(node.left), PERCENT_FIELDS) : ANY;
    case 'call': {
      const { callee } = node;
      const isFormat = callee.kind === 'attribute' && callee.name === 'format';
      return isFormat ? formatted(of(callee.object), BRACED_FIELDS) : ANY;
    }
    case 'name': {
      const variable = depth < MOST_VARIABLES ? program.variableOf(node) : undefined;
      const value = variable?.bindings.length === 1 ? variable.bindings[0].value : null;
      // Another module may assign it, as an attribute.
      const mayChange = variable?.scope.isFunction === false && program.stores.has(variable.name);
      return value && !mayChange ? shapeOf(value, program, depth + 1) : ANY;
    }
    default:
      return ANY;
  }
}

/** Special and private names fit only a shape that starts as they do. */
export function fits(name: string, { prefix, suffix, isExact }: NameShape): boolean {
  if (isExact) return name === prefix;
  if (name.startsWith('__') && !prefix.startsWith('__')) return false;
  return name.startsWith(prefix) && name.slice(prefix.length).endsWith(suffix);
}

/** Such as `visit_*`. */
export function patternOf({ prefix, suffix, isExact }: NameShape): string {
  return isExact ? prefix : `${prefix}*${suffix}`;
}
