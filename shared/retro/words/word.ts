import type { Native } from '../machine/machine';

export type BuiltInClass = 'class:word' | 'class:macro' | 'class:data' | 'class:primitive';

/** All that is known of a built-in word. The machine, the editor and the manual read this. */
export interface Word {
  /** The usual name, then any others. */
  readonly names: readonly string[];
  /** As in `xy-yx`: what it takes and what it leaves, the top rightmost. */
  readonly effect: string;
  readonly help: string;
  /** Instructions for the assembler, a host function, or the value of a `class:data` word. */
  readonly body: string | Native | number;
  readonly handler: BuiltInClass;
  readonly isHookable: boolean;
}

/** Takes the names with spaces between them. */
type Definer = (names: string, effect: string, help: string, body: Word['body']) => Word;

function definer(handler: BuiltInClass, isHookable = false): Definer {
  return (names, effect, help, body) => ({
    names: names.split(' '),
    effect,
    help,
    body,
    handler,
    isHookable,
  });
}

export const word = definer('class:word');
export const hookable = definer('class:word', true);
export const macro = definer('class:macro');
export const primitive = definer('class:primitive');
export const datum = definer('class:data');
