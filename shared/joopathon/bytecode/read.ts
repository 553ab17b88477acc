import type { Program } from '../code/program';
import type { Source } from '../../text/source';
import { ByteReader } from './byte-reader';
import { unpackSections, type Container } from './container';
import { buildOf, SECTION_NAMES } from './format';
import { Pools } from './pools';
import { CodeReader } from './read-code';
import { readDebug } from './read-debug';
import { readDefinitions } from './read-definitions';
import { verifyCode } from './verify-code';
import { verifyDefinitions } from './verify-definitions';

export interface Bytecode extends Container {
  readonly program: Program;
  /** Those of a debug build, with paths from the project's root. A release build has none. */
  readonly sources: readonly Source[];
  /** Where the bytes of each site begin in the code section. */
  readonly offsets: readonly number[];
}

/** Gives a program that is safe for either engine to run, or throws `BadBytecode`. */
export function readBytecode(file: Uint8Array): Bytecode {
  const container = unpackSections(file);
  const inputs = SECTION_NAMES.map(
    (name) => new ByteReader(container.sections[name], `the ${name} section`),
  );
  const [constantsInput, namesInput, definitionsInput, codeInput, debugInput] = inputs;

  const pools = new Pools(constantsInput, namesInput, container.version);
  const definitions = readDefinitions(definitionsInput, pools);
  const code = new CodeReader(codeInput, pools, definitions);
  const { constants, names, library } = pools;
  const bare = {
    ...definitions,
    constants,
    names,
    library,
    functions: code.readFunctions(),
    spans: null,
  };
  verifyCode(bare, verifyDefinitions(bare));

  const read = debugInput.remaining > 0 ? readDebug(debugInput, bare) : null;
  for (const input of inputs) input.end();
  const { offsets } = code;
  const program = read?.program ?? { ...bare, build: buildOf(container.checksum) };
  return { ...container, program, sources: read?.sources ?? [], offsets };
}
