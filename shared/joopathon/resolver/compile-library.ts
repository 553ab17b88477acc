/** Compiles the library modules that are written in Joopathon. Only the build runs this. */
import { MemoryTree } from '../../project/memory-tree';
import { formatDiagnostic } from '../../text/format-diagnostic';
import { FIRST_PROGRAM_NAME } from '../catalog/names';
import { underscored } from '../catalog/spelling';
import type {
  CompiledCode,
  CompiledExport,
  CompiledModule,
  Described,
  StoredConstant,
  StoredNode,
} from '../code/compiled-module';
import { Op } from '../code/op';
import type { ClassCode, CodeNode, Program } from '../code/program';
import { isInt, isNumeric, WholeFloat, type Scalar } from '../code/scalars';
import { libraryModule, MODULE_FILES } from '../library/library';
import { docComment } from '../syntax/doc-comment';
import { parse } from '../syntax/parser/parse';
import type { FunctionDefinition } from '../syntax/tree';
import { Source } from '../../text/source';
import {
  isOfClass,
  isPrivateMember,
  type Definition,
  type Field,
  type Method,
} from './symbols/bindings';
import { link } from './link';
import { allMembers, findMember } from './symbols/members';
import { ProgramBuilder } from './symbols/program-builder';

/** What `NAME.jp` calls `NAME.ts`. */
const NATIVE = 'native';

class Fault extends Error {}

/** Takes each module's text by its name, and that of each of its helpers as `NAME/HELPER`. */
export function compileLibrary(texts: ReadonlyMap<string, string>): {
  modules: Record<string, CompiledModule>;
  faults: string[];
} {
  const modules: Record<string, CompiledModule> = {};
  const begun = new Set<string>();
  const compile = (name: string): void => {
    if (begun.has(name) || !texts.has(name)) return;
    begun.add(name);
    const sources = [...texts]
      .filter(([path]) => path.split('/')[0] === name)
      .map(([path, text]) => new Source(`/${path}.jp`, text));
    sources.flatMap(importsOf).forEach(compile);
    const compiled = (modules[name] = compileModule(name, sources));
    MODULE_FILES[name] = { ...MODULE_FILES[name], compiled: () => ({ default: compiled }) };
  };
  try {
    for (const path of texts.keys()) compile(path.split('/')[0]);
    return { modules, faults: [] };
  } catch (error) {
    if (error instanceof Fault) return { modules, faults: [error.message] };
    throw error;
  }
}

function importsOf(source: Source): string[] {
  return parse(source).body.flatMap((item) => {
    if (item.kind === 'from') return item.path.names[0].text;
    return item.kind === 'import' ? item.modules.map(({ path }) => path.names[0].text) : [];
  });
}

function compileModule(name: string, sources: readonly Source[]): CompiledModule {
  const native = MODULE_FILES[name] ? libraryModule(name) : null;
  const rows = native ? [...native.entries.all, ...native.internal.all] : [];
  MODULE_FILES[NATIVE] = { native: () => ({ default: rows }) };
  const files = new MemoryTree(Object.fromEntries(sources.map(({ path, text }) => [path, text])));
  const { program, diagnostics, modules } = link(`/${name}.jp`, files);
  delete MODULE_FILES[NATIVE];
  if (program === null) {
    throw new Fault(diagnostics.map((each) => formatDiagnostic(each)).join('\n'));
  }

  const bodies = program.modules.map(({ startup }) => program.functions[startup].body);
  if (bodies.some(({ operands }) => operands.length > 0) || program.enums.length > 0) {
    throw new Fault(`${name}.jp cannot have start-up code, decorated functions or enums`);
  }
  const entry = modules.find(({ source }) => source.path === `/${name}.jp`)!;
  const exports = [...entry.definitions.values()].filter(({ isPrivate }) => !isPrivate);
  return { exports: exports.map(exportOf), code: codeOf(program, name) };
}

function codeOf(program: Program, module: string): CompiledCode {
  const classes = program.classes.map((code) => ({
    ...code,
    base: code.base && storedNode(code.base),
    methods: inBothSpellings(code, program),
  }));
  return {
    constants: program.constants.map(storedConstant),
    names: program.names.slice(FIRST_PROGRAM_NAME),
    library: program.library.map((name) => name.replace(`${NATIVE}.`, `${module}.`)),
    globals: program.globals,
    functions: program.functions.map((code) => ({
      ...code,
      body: storedNode(code.body),
      source: null,
    })),
    classes,
  };
}

function inBothSpellings({ methods }: ClassCode, program: Program): ClassCode['methods'] {
  return methods.flatMap((method) => {
    const spelling = program.names[method.name];
    if (method.isPrivate || underscored(spelling) === spelling) return [method];
    return [method, { ...method, name: ProgramBuilder.of(program).name(underscored(spelling)) }];
  });
}

function storedNode({ op, index, depth, operands }: CodeNode): StoredNode {
  return [op, index, depth, ...operands.map(storedNode)];
}

function storedConstant(value: Scalar): StoredConstant {
  if (!isNumeric(value)) return value;
  const number = value instanceof WholeFloat ? value.value : value;
  return [isInt(value) ? 'int' : 'float', Object.is(number, -0) ? '-0' : String(number)];
}

function exportOf(definition: Definition): CompiledExport {
  const leaf = { members: [], classMembers: [] };
  if (definition.kind === 'variable') {
    return { ...describe(definition), ...leaf, op: Op.Global, index: definition.global };
  }
  if (definition.kind !== 'class') {
    return { ...describe(definition), ...leaf, op: Op.Function, index: definition.index };
  }
  const members = allMembers(definition)
    .filter((member) => member.kind !== 'library-member')
    .filter((member) => !isPrivateMember(member) && !member.name.startsWith('_'));
  const init = findMember(definition, '__init__');
  return {
    usage: usageOf(definition.name, init?.kind === 'method' ? init.node : null),
    help: describe(definition).help,
    op: Op.Class,
    index: definition.index,
    members: members.map(describe),
    classMembers: members.filter(isOfClass).map(describe),
  };
}

/** The comment above a public name is its help. */
function describe({ name, node, module }: Definition | Field | Method): Described {
  const help = docComment(module.tree, node);
  if (help === null) throw new Fault(`${module.name}.jp needs a comment above ${name}`);
  return {
    usage: node.kind === 'function' ? usageOf(name, node) : name,
    help: help.replaceAll('\n', ' '),
  };
}

function usageOf(name: string, node: FunctionDefinition | null): string {
  const words = [
    name,
    ...(node?.parameters ?? []).map(({ name, value }) =>
      value === null ? `${name.text}=` : `[${name.text}=]`,
    ),
    ...(node?.rest ? [`${node.rest.text}…`] : []),
    ...(node?.keywordRest ? ['=…'] : []),
  ];
  return `(${words.join(' ')})`;
}
