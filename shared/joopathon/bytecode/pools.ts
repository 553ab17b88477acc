import { LIBRARY } from '../catalog/library';
import { FIRST_PROGRAM_NAME, reservedNames } from '../catalog/names';
import type { Scalar } from '../code/scalars';
import type { ByteReader } from './byte-reader';
import { readConstant } from './constants';
import { tooLarge, tooNew } from './format';
import { IDENTIFIER_COUNT } from './identifiers';
import { placeholder } from './placeholders';

/** The constants and the names, which the other sections refer to. */
export class Pools {
  readonly constants: Scalar[];
  readonly names: string[];

  constructor(constants: ByteReader, names: ByteReader) {
    this.constants = constants.list(() => readConstant(constants));
    const own = namedList(names, (at) => {
      return readSpelling(names) || placeholder('name', FIRST_PROGRAM_NAME + at);
    });
    if (new Set(own).size < own.length) names.fail('holds a name twice');
    this.names = [...reservedNames(), ...own];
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

export function checkLibraryNumber(number: number): number {
  return LIBRARY.has(number) ? number : tooNew(`it uses library function ${number}`);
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
