/** The fixed facts of a byte-code file. `docs/bytecode.md` describes the whole format. */
export const EXTENSIONS: readonly string[] = ['.jpbc', '.jptx'];
/** A release build's map has the name of its byte code, and then this. */
export const MAP_EXTENSION = '.map';

export const MAGIC: readonly number[] = [0x4a, 0x50, 0x42, 0x43];
/** That of a library, which has a format of its own. */
export const LIBRARY_MAGIC: readonly number[] = [0x4a, 0x50, 0x42, 0x4c];
export const FORMAT_VERSION = 2;

/** In the order in which they are stored. `debug` is empty in a release build. */
export const SECTION_NAMES = ['constants', 'names', 'definitions', 'code', 'debug'] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

// A kind is stored as its place in its list.
export const FUNCTION_KINDS = ['startup', 'function', 'method', 'static', 'lambda'] as const;
export const CLASS_KINDS = ['class', 'abstract', 'hedron'] as const;
export const FIELD_KINDS = ['public', 'guarded', 'private', 'shared', 'constant'] as const;
export const ENUM_KINDS = ['names', 'integers', 'characters'] as const;

export enum ConstantTag {
  Null,
  False,
  True,
  Int,
  NegativeInt,
  BigInt,
  NegativeBigInt,
  Float,
  String,
}

export const HAS_REST = 1;
export const HAS_KEYWORD_REST = 2;

/** Of the whole file, and of all its sections once they are inflated. */
export const MAX_SIZE = 64 * 2 ** 20;
export const MAX_NODES = 2 ** 23;
/** Source nests 1,000 deep, and one pair of its parentheses makes up to three levels of nodes. */
export const MAX_DEPTH = 4096;
/** Each class has a table of its members and ancestors. This bounds their total. */
export const MAX_INHERITED = 2 ** 22;

/** How a traceback names the release build that has this checksum. */
export function buildOf(checksum: number): string {
  return checksum.toString(16).padStart(8, '0');
}

/** A small file must not be able to demand much memory. */
export function mostInflated(storedSize: number): number {
  return Math.max(2 ** 20, 100 * storedSize);
}

/** The bytes are no program that can be run. The message is a clause about the file. */
export class BadBytecode extends Error {}

/** The program passes a limit of the format. The message is a clause that names it. */
export class ProgramTooLarge extends Error {}

export function damaged(cause: string): never {
  throw new BadBytecode(`it is damaged (${cause})`);
}

export function tooNew(cause: string): never {
  throw new BadBytecode(`it needs a newer version of Joopathon Studio (${cause})`);
}

export function tooLarge(cause: string): never {
  throw new BadBytecode(`it passes a limit (${cause})`);
}
