import { MEMORY_SIZE, STACK_SIZE } from './layout';

/** A fault of the running program. The interpreter adds the place. */
export class RetroError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export class StackUnderflow extends RetroError {
  constructor(hint?: string) {
    super('stack underflow', hint);
  }
}

export function stackOverflow(): RetroError {
  return new RetroError(
    `stack overflow: the data stack holds ${STACK_SIZE} items`,
    'look for a loop that leaves something behind on every turn',
  );
}

export function addressStackOverflow(): RetroError {
  return new RetroError(
    'runaway recursion: the address stack is full',
    'a name means the new word inside its own definition, so that word needs a way to stop',
  );
}

export function addressStackUnderflow(): RetroError {
  return new RetroError('address stack underflow', 'each `pop` needs a `push` before it');
}

export function badAddress(address: number): RetroError {
  return new RetroError(`bad address ${address}`, `memory runs from 0 to ${MEMORY_SIZE - 1}`);
}

export function badJump(address: number): RetroError {
  return new RetroError(
    `bad address ${address}: there is no code to run there`,
    address === 0
      ? '`&name` gives 0 for an unknown name, and a new variable holds 0'
      : 'look for a number in the place of a quote, a `push` with no `pop`, or a missing `;`',
  );
}

export function badInstruction(cell: number, address: number): RetroError {
  return new RetroError(
    `bad instruction ${cell} at address ${address}`,
    'data is being run as code; the instructions are 0 to 26, up to four in a cell',
  );
}
