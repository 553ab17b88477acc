import { BUILT_INS } from '../catalog/library';
import { libraryName } from '../catalog/names';
import { Op } from '../code/op';
import type { CodeNode, FunctionCode, Program } from '../code/program';
import { inPrefixOrder } from './prefix-order';

const COMPILE = BUILT_INS.get('compile')!.number;
/** The runtime calls these by itself, with whatever arguments a class or an object is given. */
const IMPLICITLY_CALLED = [libraryName('__init__'), libraryName('__call__')];

/** How the code uses its functions and members. */
interface Uses {
  /** The calls that have keyword arguments. */
  readonly calls: CodeNode[];
  /** What is taken as a value, and so may be called from anywhere. */
  readonly looseFunctions: Set<number>;
  readonly looseMembers: Set<number>;
  readonly symbols: Set<unknown>;
  compiles: boolean;
}

/** The numbers of the names that a program can see as data, which a release build must keep. */
export function dataNames(program: Program): Set<number> {
  const uses = findUses(program);
  const kept = new Set(
    program.enums.flatMap((each) => (each.kind === 'names' ? each.members : [])),
  );
  if (uses.compiles) {
    // Compiled data finds members and parameters by their spelling.
    program.names.forEach((name, number) => {
      if (!uses.symbols.has(name)) return;
      kept.add(number);
      uses.looseMembers.add(number);
    });
  }

  const collectorsOf = collectorFinder(program, uses);
  for (const call of uses.calls) {
    const collectors = collectorsOf(call);
    for (const { op, index } of call.operands) {
      const isCollected = ({ parameters }: FunctionCode): boolean => !parameters.includes(index);
      if (op === Op.Keyword && collectors.some(isCollected)) kept.add(index);
    }
  }
  return kept;
}

function findUses({ functions, constants }: Program): Uses {
  const uses: Uses = {
    calls: [],
    looseFunctions: new Set(),
    looseMembers: new Set(IMPLICITLY_CALLED),
    symbols: new Set(),
    compiles: false,
  };
  for (const { body } of functions) {
    let isCallee = false;
    inPrefixOrder(body, (node) => {
      const { op, index, operands } = node;
      if (operands.at(-1)?.op === Op.Keyword) uses.calls.push(node);
      if (op === Op.Function && !isCallee) uses.looseFunctions.add(index);
      if (op === Op.Get || op === Op.Field) uses.looseMembers.add(index);
      if (op === Op.Symbol) uses.symbols.add(constants[index]);
      if (op === Op.Library && index === COMPILE) uses.compiles = true;
      isCallee = op === Op.Call;
    });
  }
  return uses;
}

/** Gives, for a call, each function with a `**` parameter that it may reach. */
function collectorFinder(program: Program, uses: Uses): (call: CodeNode) => FunctionCode[] {
  const { functions, classes } = program;
  const collecting = (indices: readonly (number | null)[]): FunctionCode[] =>
    indices.flatMap((at) => (at !== null && functions[at].hasKeywordRest ? [functions[at]] : []));
  const methods = classes
    .flatMap((type) => type.methods)
    .filter((method) => collecting([method.function]).length > 0);
  const methodsNamed = (isWanted: (name: number) => boolean): FunctionCode[] =>
    collecting(methods.filter(({ name }) => isWanted(name)).map((method) => method.function));

  const fields = new Set(classes.flatMap((type) => type.fields.map(({ name }) => name)));
  const loose = [
    ...collecting([...uses.looseFunctions]),
    ...methodsNamed((name) => uses.looseMembers.has(name)),
  ];

  return ({ op, index, operands: [callee] }) => {
    if (op !== Op.Call) {
      return [...methodsNamed((name) => name === index), ...(fields.has(index) ? loose : [])];
    }
    if (callee.op === Op.Function) return collecting([callee.index]);
    if (callee.op === Op.Class) return methodsNamed((name) => name === IMPLICITLY_CALLED[0]);
    return callee.op === Op.Library ? [] : loose;
  };
}
