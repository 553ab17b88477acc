import { FIRST_PROGRAM_NAME } from '../catalog/names';
import type { Program } from '../code/program';
import { relativePath } from '../../project/paths';
import type { Source } from '../../text/source';
import type { Asset } from '../../world/assets';
import { ByteWriter } from './byte-writer';
import { writeConstant } from './constants';
import { packSections } from './container';
import { dataNames } from './data-names';
import { BadBytecode, MAX_SIZE, ProgramTooLarge } from './format';
import { SHAPES } from './grammar';
import { IDENTIFIER_BIT, IDENTIFIER_COUNT, IdentifierSpace, type SlotChain } from './identifiers';
import { inPrefixOrder } from './prefix-order';
import { readBytecode } from './read';
import { writeDefinitions } from './write-definitions';

/** The classes, functions and members, by index, whose names a program can see. */
export interface VisibleNames {
  readonly classes: readonly number[];
  readonly functions: readonly number[];
  /** Those beyond what `dataNames` finds. */
  readonly members: readonly number[];
}

export interface WriteOptions {
  /** Keep names, lines and source. */
  readonly debug: boolean;
  /** Paths are stored from here, so that the bytes do not depend on where the project lies. */
  readonly root: string;
  /** Those that are kept even without `debug`. */
  readonly visible?: VisibleNames;
  readonly assets?: readonly Asset[];
  /** For a debug build: what else it takes to link its sources again. */
  readonly manifests?: readonly Source[];
}

/** Takes a program as it comes from the linker. Throws `ProgramTooLarge`. */
export function writeBytecode(
  program: Program,
  { debug, root, visible, assets, manifests = [] }: WriteOptions,
): Uint8Array {
  const sections = {
    code: section((out) => writeCode(out, program)),
    constants: section((out) => out.list(program.constants, (each) => writeConstant(out, each))),
    names: section((out) => {
      writeNames(out, program, debug ? null : keptMembers(program, visible));
      writeKept(out, program.classes, visible?.classes);
      writeKept(out, program.functions, visible?.functions);
    }),
    definitions: section((out) => writeDefinitions(out, program)),
    debug: section((out) => debug && writeDebug(out, program, root, manifests)),
  };
  const file = packSections(sections, assets);
  if (file.length > MAX_SIZE) {
    throw new ProgramTooLarge(`it passes a limit (a file of ${MAX_SIZE / 2 ** 20} MiB)`);
  }

  // The author must be the one to learn of a limit that the reader has, and not the author's users.
  try {
    readBytecode(file);
  } catch (error) {
    throw error instanceof BadBytecode ? new ProgramTooLarge(error.message) : error;
  }
  return file;
}

function section(write: (out: ByteWriter) => unknown): Uint8Array {
  const out = new ByteWriter();
  write(out);
  return out.finish();
}

/** The numbers of the names that a release build spells out. */
export function keptMembers(program: Program, visible?: VisibleNames): Set<number> {
  return new Set([...dataNames(program), ...(visible?.members ?? [])]);
}

/** All are kept if `kept` is null. */
function writeNames(out: ByteWriter, program: Program, kept: ReadonlySet<number> | null): void {
  const spellings = program.names.map((name, number) => (kept?.has(number) === false ? '' : name));
  out.list(spellings.slice(FIRST_PROGRAM_NAME), (spelling) => out.text(spelling));
  out.list(program.library, (name) => out.text(name));
}

function writeKept(
  out: ByteWriter,
  table: readonly { name: string }[],
  indices: readonly number[] = [],
): void {
  out.list(indices, (index) => {
    out.number(index);
    out.text(table[index].name);
  });
}

function writeCode(out: ByteWriter, program: Program): void {
  const space = new IdentifierSpace(program);
  const chains: SlotChain[] = [];
  for (const { slots, parent, body } of program.functions) {
    const chain = { count: slots.length, outer: parent === null ? null : chains[parent] };
    chains.push(chain);
    checkRoom(space.sizeWith(chain));

    inPrefixOrder(body, (node) => {
      const shape = SHAPES.get(node.op);
      if (shape === undefined) return out.word(IDENTIFIER_BIT | space.numberOf(node, chain));
      out.byte(node.op);
      if (shape.index === 'name') out.word(node.index);
      else if (shape.index !== null) out.number(node.index);
      if (shape.count === null) out.number(node.operands.length);
    });
  }
}

function checkRoom(needed: number): void {
  if (needed <= IDENTIFIER_COUNT) return;
  throw new ProgramTooLarge(
    `it has too many identifiers: two bytes hold ${IDENTIFIER_COUNT} with the library's, and it needs ${needed - IDENTIFIER_COUNT} more`,
  );
}

function writeDebug(
  out: ByteWriter,
  program: Program,
  root: string,
  manifests: readonly Source[],
): void {
  const { globals, functions, classes, modules } = program;
  const sources = [...new Set(functions.map(({ source }) => source!)), ...manifests];
  const sourceNumbers = new Map(sources.map((source, number) => [source, number]));
  out.list(sources, ({ path, text }) => {
    out.text(relativePath(root, path));
    out.text(text);
  });
  for (const { name } of [...globals, ...classes, ...modules]) out.text(name);

  const spans = program.spans!;
  for (const { name, slots, source, body } of functions) {
    out.text(name);
    for (const slot of slots) out.text(slot.name);
    out.number(sourceNumbers.get(source!)!);
    let previous = 0;
    inPrefixOrder(body, ({ site }) => {
      const start = spans[2 * site];
      out.signed(start - previous);
      out.number(spans[2 * site + 1] - start);
      previous = start;
    });
  }
}
