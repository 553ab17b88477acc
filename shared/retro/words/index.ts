import { ARRAY_WORDS } from './arrays';
import { CHARACTER_WORDS } from './characters';
import { COMBINATORS } from './combinators';
import { COMPILER_WORDS } from './compiler';
import { DICTIONARY_WORDS } from './dictionary';
import { FILE_WORDS } from './files';
import { INTERPRETER_WORDS } from './interpreter';
import { MEMORY_WORDS } from './memory';
import { NUMBER_WORDS } from './numbers';
import { SCRIPT_WORDS } from './script';
import { STACK_WORDS } from './stack';
import { STRING_SEARCH_WORDS } from './string-search';
import { STRING_WORDS } from './strings';
import { TERMINAL_WORDS } from './terminal';
import type { Word } from './word';

/** A word that is written as instructions comes after those that it calls. */
export const BUILT_IN_WORDS: readonly Word[] = [
  ...FILE_WORDS,
  ...SCRIPT_WORDS,
  ...CHARACTER_WORDS,
  ...STRING_SEARCH_WORDS,
  ...STRING_WORDS,
  ...ARRAY_WORDS,
  ...DICTIONARY_WORDS,
  ...TERMINAL_WORDS,
  ...MEMORY_WORDS,
  ...NUMBER_WORDS,
  ...COMBINATORS,
  ...COMPILER_WORDS,
  ...STACK_WORDS,
  ...INTERPRETER_WORDS,
];

let byName: Map<string, Word> | undefined;

export function builtInWords(): ReadonlyMap<string, Word> {
  return (byName ??= new Map(
    BUILT_IN_WORDS.flatMap((word) => word.names.map((name) => [name, word] as const)),
  ));
}
