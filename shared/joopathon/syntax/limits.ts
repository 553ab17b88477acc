export const MAX_NESTING = 1000;

/** In bytes on disk. A text of more UTF-16 units than this cannot have come from a smaller file. */
export const MAX_SOURCE_SIZE = 64 * 1024 * 1024;

/** Past this many errors in a file, more of them would tell the user nothing. */
export const MAX_ERRORS = 100;
