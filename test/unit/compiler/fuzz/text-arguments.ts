/** Arguments for formats, patterns and templates, keyed as in `library-calls.ts`. */
import type { Sort } from './author';
import { WIDE_CHARACTER } from './constants';

const TEXTS = [`"ab ${WIDE_CHARACTER}a"`, '"a"', '"a-b  a\\n b"'];

export const TEXT_ARGUMENTS: Record<string, (Sort | string[])[]> = {
  'format:specification': [['""', '">6"', `"${WIDE_CHARACTER}^7"`, '"08,.2f"', '"#x"']],
  're:pattern': [['"(a)(?P<n>b)?.*"', '"(?:(a)|(?P<n>.))+"', '"(?s)(.*?)$"', '"a|.+"']],
  're:flags': [['0', '2', '24']],
  're:string Pattern:string string:s': [TEXTS, TEXTS, 'str'],
  'pos endpos maxsplit tabsize': [['0', '1', '5', '-1']],
  repl: [[`"${WIDE_CHARACTER}\\\\g<0>"`, '""', '(lambda (m) (: m (group) (upper)))'], 'function'],
  'Match:group': [['0', '1', '"n"']],
  'Match:template': [[`"\\\\1${WIDE_CHARACTER}"`, '"a"']],
  'string:template': [['"$a $$"', `"${WIDE_CHARACTER}$other"`, '"b"']],
  mapping: ['dict', [`(dict (: "a" "${WIDE_CHARACTER}"))`]],
  'maketrans:from maketrans:to dropped': [['"a"', `"${WIDE_CHARACTER}"`]],
  'translate:table': ['list', [`(dict (: 97 "${WIDE_CHARACTER}") (: 98 null))`]],
};
