/** What stands on the operand stack, as generated code has it. */
import type { Frame } from '../machine/entries';
import type { Value } from '../runtime/values';

/** Finds an operand's value once the code has stopped, from what that has saved. */
export type Recover = (temporaries: readonly unknown[], frame: Frame) => Value;

/** Only what has been computed needs a variable. A constant or a local is read when it is used. */
export interface Operand {
  /** It is cheap, has no effect, and gives the same for as long as this is on the stack. */
  readonly code: string;
  readonly recover: Recover;
  readonly constant?: Value;
  /** Whether it is surely true or false. */
  readonly isBool?: boolean;
}

/** For a value that is never on the stack when the code stops. */
export function passing(code: string): Operand {
  return { code, recover: () => null };
}

export function codesOf(operands: readonly Operand[]): string[] {
  return operands.map(({ code }) => code);
}
