import { libraryName } from '../catalog/names';
import { isByName, isCall } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode, FunctionCode, Program } from '../code/program';
import { callParts } from '../code/views';
import { LibraryNames } from './library-names';
import { namesOfOwnMembers } from './own-members';
import { inPrefixOrder } from './prefix-order';

/** The runtime calls these by itself, with whatever arguments a class or an object is given. */
const IMPLICITLY_CALLED = [libraryName('__init__'), libraryName('__call__')];

/** A function that takes any keyword arguments, and sees the names of all but its parameters. */
type Collector = Pick<FunctionCode, 'parameters'>;

/** How the code uses its functions and members. */
interface Uses {
  /** The calls that have keyword arguments. */
  readonly calls: CodeNode[];
  /** What is taken as a value, and so may be called from anywhere. */
  readonly looseFunctions: Set<number>;
  readonly looseMembers: Set<number>;
  readonly symbols: Set<unknown>;
  readonly looseEntries: Set<number>;
}

/** The numbers of the names that a program can see as data, which a release build must keep. */
export function dataNames(program: Program): Set<number> {
  const uses = findUses(program);
  const kept = new Set(
    program.enums.flatMap((each) => (each.kind === 'names' ? each.members : [])),
  );
  const library = new LibraryNames(program);
  program.names.forEach((name, number) => {
    if (library.mayLookUp(name)) kept.add(number);
  });
  for (const name of namesOfOwnMembers(program)) kept.add(name);
  if (program.library.includes('compile')) {
    // Compiled data finds members and parameters by their spelling.
    program.names.forEach((name, number) => {
      if (!uses.symbols.has(name)) return;
      kept.add(number);
      uses.looseMembers.add(number);
    });
  }

  const collectorsOf = collectorFinder(program, uses, library);
  for (const call of uses.calls) {
    if (call.operands.some(({ op }) => op === Op.KeywordSpread)) {
      // The keys of a dict find parameters by their spelling.
      for (const name of parametersReachedBy(call, program)) kept.add(name);
    }
    const collectors = collectorsOf(call);
    for (const { op, index } of call.operands) {
      const isCollected = ({ parameters }: Collector): boolean => !parameters.includes(index);
      if (op === Op.Keyword && collectors.some(isCollected)) kept.add(index);
    }
  }
  return kept;
}

function parametersReachedBy(call: CodeNode, { functions }: Program): number[] {
  const callee = call.op === Op.Call ? callParts(call).callee : null;
  const reached = callee?.op === Op.Function ? [functions[callee.index]] : functions;
  return reached.flatMap(({ parameters }) => parameters);
}

function findUses({ functions, constants }: Program): Uses {
  const uses: Uses = {
    calls: [],
    looseFunctions: new Set(),
    looseMembers: new Set(IMPLICITLY_CALLED),
    symbols: new Set(),
    looseEntries: new Set(),
  };
  for (const { body } of functions) {
    let isCallee = false;
    inPrefixOrder(body, (node) => {
      const { op, index, operands } = node;
      if (isCall(op) && operands.some((operand) => isByName(operand.op))) uses.calls.push(node);
      if (op === Op.Lambda || (op === Op.Function && !isCallee)) uses.looseFunctions.add(index);
      if (op === Op.Get || op === Op.Field) uses.looseMembers.add(index);
      if (op === Op.Symbol) uses.symbols.add(constants[index]);
      if (op === Op.Library && !isCallee) uses.looseEntries.add(index);
      isCallee = op === Op.Call;
    });
  }
  return uses;
}

/** Gives, for a call, each function with a `**` parameter that it may reach. */
function collectorFinder(
  program: Program,
  uses: Uses,
  library: LibraryNames,
): (call: CodeNode) => Collector[] {
  const { functions, classes } = program;
  const collecting = (indices: readonly (number | null)[]): FunctionCode[] =>
    indices.flatMap((at) => (at !== null && functions[at].hasKeywordRest ? [functions[at]] : []));
  const methods = classes
    .flatMap((type) => type.methods)
    .filter((method) => collecting([method.function]).length > 0);
  const methodsNamed = (isWanted: (name: number) => boolean): FunctionCode[] =>
    collecting(methods.filter(({ name }) => isWanted(name)).map((method) => method.function));

  const ofLibrary = (collects: boolean): Collector[] => (collects ? [{ parameters: [] }] : []);
  const memberCollects = (name: number): boolean => library.memberCollects(program.names[name]);
  const entryCollects = (index: number): boolean => library.entryCollects(program.library[index]);

  const fields = new Set(classes.flatMap((type) => type.fields.map(({ name }) => name)));
  const loose = [
    ...collecting([...uses.looseFunctions]),
    ...methodsNamed((name) => uses.looseMembers.has(name)),
    ...ofLibrary(
      library.hasCallableObjects ||
        [...uses.looseMembers].some(memberCollects) ||
        [...uses.looseEntries].some(entryCollects),
    ),
  ];

  return (call) => {
    const { op, index } = call;
    if (op !== Op.Call) {
      return [
        ...methodsNamed((name) => name === index),
        ...ofLibrary(memberCollects(index)),
        ...(fields.has(index) ? loose : []),
      ];
    }
    const { callee } = callParts(call);
    if (callee.op === Op.Function) return collecting([callee.index]);
    if (callee.op === Op.Class) return methodsNamed((name) => name === IMPLICITLY_CALLED[0]);
    return callee.op === Op.Library ? ofLibrary(entryCollects(callee.index)) : loose;
  };
}
