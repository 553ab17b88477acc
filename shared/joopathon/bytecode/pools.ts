import { FIRST_PROGRAM_NAME, reservedNames } from '../catalog/names';
import type { Scalar } from '../code/scalars';
import { findEntry } from '../library/library';
import type { ByteReader } from './byte-reader';
import { readConstant } from './constants';
import { damaged, tooLarge, tooNew } from './format';
import { format1Library } from './format-1';
import { IDENTIFIER_COUNT } from './identifiers';
import { placeholder } from './placeholders';

/** The constants, the names and the library's names, which the other sections refer to. */
export class Pools {
  readonly constants: Scalar[];
  readonly names: string[];
  /** What the file's library numbers stand for. */
  readonly storedLibrary: readonly (string | undefined)[];
  /** Those of them that have been met, so that only their modules are loaded. */
  readonly library: string[] = [];
  /** The names that a release build has kept, by index. */
  readonly classNames: ReadonlyMap<number, string>;
  readonly functionNames: ReadonlyMap<number, string>;

  constructor(constants: ByteReader, names: ByteReader, version: number) {
    this.constants = constants.list(() => readConstant(constants));
    const own = namedList(names, (at) => {
      return readSpelling(names) || placeholder('name', FIRST_PROGRAM_NAME + at);
    });
    if (new Set(own).size < own.length) names.fail('holds a name twice');
    this.names = [...reservedNames(), ...own];
    this.storedLibrary =
      version === 1 ? format1Library() : namedList(names, () => readSpelling(names));
    const readKept = (): Map<number, string> =>
      new Map(version === 1 ? [] : namedList(names, () => [names.number(), readSpelling(names)]));
    this.classNames = readKept();
    this.functionNames = readKept();
  }

  /** Turns a library number of the file into an index into `library`. */
  libraryIndex(number: number): number {
    const stored = this.storedLibrary[number] ?? damaged(`library number ${number} is not in use`);
    const { qualifiedName } = findEntry(stored) ?? tooNew(`it uses ${stored} of the library`);
    const index = this.library.indexOf(qualifiedName);
    return index < 0 ? this.library.push(qualifiedName) - 1 : index;
  }

  readInitial(input: ByteReader): number | null {
    return input.optionalIndex(this.constants.length, 'a constant');
  }

  readName(input: ByteReader): number {
    return this.checkName(input.within(input.word(), this.names.length, 'a member'));
  }

  checkName(number: number): number {
    return this.names[number] === '' ? tooNew(`it uses library member ${number}`) : number;
  }
}

/** A list of things that identifiers stand for, which therefore cannot be long. */
export function namedList<T>(input: ByteReader, read: (at: number) => T): T[] {
  return input.list((at) =>
    at < IDENTIFIER_COUNT ? read(at) : tooLarge(`it has over ${IDENTIFIER_COUNT} identifiers`),
  );
}

/** A name, which ends up in tracebacks and so must not be able to steer a terminal. */
export function readSpelling(input: ByteReader): string {
  const text = input.text();
  return /\p{Cc}/u.test(text) ? input.fail('holds a name with a control character') : text;
}
