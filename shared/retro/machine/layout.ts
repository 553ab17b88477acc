/**
 * The map of memory, from address 0 upwards: the system's variables, the ring of temporary strings,
 * two buffers for tokens, the built-in words, and then the heap, which runs to the end.
 */
export const MEMORY_SIZE = 524_288;
/** No cell, but a `fetch` from it gives the size of memory. */
export const SIZE_QUERY = -3;
/** Of the data stack, and of the address stack. */
export const STACK_SIZE = 8192;

/** The addresses of the system's variables. The first two are where RETRO has them. */
export const DICTIONARY = 2;
export const HEAP = 3;
export const COMPILER = 5;
export const BASE = 6;
export const CURRENT_TOKEN = 7;
/** The name that was last looked for, which `err:notfound` reports. */
export const SOUGHT_NAME = 8;
export const NEXT_TEMPORARY = 9;
export const BUFFER_START = 10;
export const BUFFER_END = 11;
export const SCOPE_START = 12;
export const SCOPE_REVEAL = 13;
export const INDEX_I = 14;
export const INDEX_J = 15;
export const INDEX_K = 16;

/** An odd address, so that few everyday numbers look like a string to the debugger. */
export const TEMPORARIES = 331;
export const TEMPORARY_COUNT = 32;
export const TEMPORARY_SIZE = 512;

export const TOKEN_SIZE = 256;
export const SOURCE_TOKEN = TEMPORARIES + TEMPORARY_COUNT * TEMPORARY_SIZE;
export const EVALUATED_TOKEN = SOURCE_TOKEN + TOKEN_SIZE;

/** Nothing below this address can be run. */
export const CODE_START = EVALUATED_TOKEN + TOKEN_SIZE;
/** Where the word that was called for a source token returns to. */
export const FINISH_ADDRESS = CODE_START;
/** Where a word returns to that a routine has called. */
export const RESUME_ADDRESS = CODE_START + 1;
export const FIRST_ENTRY = CODE_START + 3;
