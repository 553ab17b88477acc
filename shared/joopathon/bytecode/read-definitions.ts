/** Reads the definitions section. Each name that a release build does not keep is a placeholder. */
import { Op } from '../code/op';
import {
  CodeNode,
  type ClassCode,
  type EnumCode,
  type FunctionCode,
  type Program,
  type VariableCode,
} from '../code/program';
import { isInt } from '../code/scalars';
import type { ByteReader } from './byte-reader';
import { readConstant } from './constants';
import {
  CLASS_KINDS,
  ENUM_KINDS,
  FIELD_KINDS,
  FUNCTION_KINDS,
  HAS_KEYWORD_REST,
  HAS_REST,
  MAX_NODES,
  tooLarge,
} from './format';
import { placeholder } from './placeholders';
import { namedList, readSpelling, type Pools } from './pools';

/** A function's owner and parent are not stored: they follow from the one place that claims it. */
export type Heading = Omit<FunctionCode, 'owner' | 'parent' | 'body' | 'source'>;

export interface Definitions extends Pick<
  Program,
  'globals' | 'classes' | 'enums' | 'modules' | 'main'
> {
  readonly functions: readonly Heading[];
}

const NAMES_BY_KIND: Partial<Record<Heading['kind'], string>> = {
  startup: '<module>',
  lambda: '<lambda>',
};

export function readDefinitions(input: ByteReader, pools: Pools): Definitions {
  const globals = namedList(input, (at) => ({
    name: placeholder('global', at),
    initial: pools.readInitial(input),
  }));
  let slotCount = 0;
  const functions = namedList(input, (at) => {
    const heading = readHeading(input, pools, at);
    slotCount += heading.slots.length;
    return slotCount <= MAX_NODES ? heading : tooLarge(`it has over ${MAX_NODES} variables`);
  });
  const classes = namedList(input, (at) => readClass(input, pools, at, functions.length));
  const enums = namedList(input, () => readEnum(input, pools));
  const modules = namedList(input, (at) => ({
    name: placeholder('module', at),
    startup: input.index(functions.length, 'a function'),
  }));
  const main = readReference(input, {
    [Op.Function]: () => input.index(functions.length, 'a function'),
    [Op.Global]: () => input.index(globals.length, 'a variable'),
  });
  return { globals, functions, classes, enums, modules, main };
}

function readHeading(input: ByteReader, pools: Pools, index: number): Heading {
  const kind = input.kind(FUNCTION_KINDS);
  const flags = input.within(input.byte(), (HAS_REST | HAS_KEYWORD_REST) + 1, 'a flag');
  const parameters = namedList(input, () => pools.readName(input));
  const optional = input.index(parameters.length + 1, 'a parameter');
  const slots = namedList(input, (slot): VariableCode => {
    const name = pools.names[parameters[slot]] ?? placeholder('local', slot);
    return { name, initial: pools.readInitial(input) };
  });
  return {
    name: NAMES_BY_KIND[kind] ?? pools.functionNames.get(index) ?? placeholder('function', index),
    kind,
    parameters,
    required: parameters.length - optional,
    hasRest: (flags & HAS_REST) !== 0,
    hasKeywordRest: (flags & HAS_KEYWORD_REST) !== 0,
    slots,
  };
}

function readClass(input: ByteReader, pools: Pools, index: number, functions: number): ClassCode {
  const readEarlierClass = (): number => input.index(index, 'an earlier class');
  return {
    name: pools.classNames.get(index) ?? placeholder('class', index),
    kind: input.kind(CLASS_KINDS),
    base: readReference(input, {
      [Op.Class]: readEarlierClass,
      [Op.Library]: () => pools.libraryIndex(input.number()),
    }),
    hedrons: namedList(input, readEarlierClass),
    fields: namedList(input, () => ({
      name: pools.readName(input),
      kind: input.kind(FIELD_KINDS),
      initial: pools.readInitial(input),
      setter: input.optionalIndex(pools.names.length, 'a member'),
    })),
    methods: namedList(input, () => ({
      name: pools.readName(input),
      isPrivate: input.kind([false, true]),
      function: input.optionalIndex(functions, 'a function'),
    })),
  };
}

function readEnum(input: ByteReader, pools: Pools): EnumCode {
  const name = readSpelling(input);
  const kind = input.kind(ENUM_KINDS);
  if (kind === 'names')
    return { name, kind, members: namedList(input, () => pools.readName(input)) };
  const readEnd = (): bigint => {
    const end = readConstant(input);
    return isInt(end) ? BigInt(end) : input.fail('has an enum with a bound that is no int');
  };
  return { name, kind, runs: input.list(() => [readEnd(), readEnd()] as const) };
}

function readReference(
  input: ByteReader,
  readers: Partial<Record<Op, () => number>>,
): CodeNode | null {
  const op: Op = input.byte();
  if (op === Op.None) return null;
  const readIndex = readers[op] ?? input.fail('holds a reference of the wrong kind');
  return new CodeNode(op, 0, [], readIndex());
}
