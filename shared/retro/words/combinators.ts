/**
 * These are instructions and not host functions, so what they set aside is on the address stack
 * for all to see. A word exits its caller by dropping its own return address.
 */
import { INDEX_I, INDEX_J, INDEX_K } from '../machine/layout';
import { curry } from './compiler';
import { primitive, word } from './word';

const RUN_AND_EXIT = 'call pop drop ;';
const RUN_SAVED_QUOTE = 'pop dup push call';

const ENTER_INDEXES = `K push J #${INDEX_K} store I #${INDEX_J} store #-1 #${INDEX_I} store`;
const LEAVE_INDEXES = `J #${INDEX_I} store K #${INDEX_J} store pop #${INDEX_K} store`;

function caseWith(test: string): string {
  return `push over ${test} 0>other drop pop ${RUN_AND_EXIT} other: pop drop`;
}

export const COMBINATORS = [
  primitive('call', 'q-', 'Runs a quote, or the word with this xt.', 'call'),
  word('dip', 'xq-x', 'Runs a quote with x set aside.', 'swap push call pop'),
  word('sip', 'xq-..x', 'Runs a quote on x, then pushes x again.', 'over push call pop'),
  word('bi', 'xqq-', 'Runs each of two quotes on x.', 'push sip pop call'),
  word('bi*', 'xyqq-', 'Runs the first quote on x and the second on y.', 'push dip pop call'),
  word('bi@', 'xyq-', 'Runs one quote on x, then on y.', 'dup bi*'),
  word('tri', 'xqqq-', 'Runs each of three quotes on x.', 'push push sip pop sip pop call'),
  word('tri*', 'xyzqqq-', 'Runs a quote each on x, y and z.', 'push rot push bi* pop pop call'),
  word('tri@', 'xyzq-', 'Runs one quote on x, on y, then on z.', 'dup dup tri*'),
  word('curry', 'xq-q', 'Makes a quote that pushes x and then runs q.', curry),

  word('choose', 'fqq-', 'Runs the first quote if the flag is true, else the second.', 'choose'),
  word('if', 'fq-', 'Runs a quote if the flag is true.', 'if'),
  word('-if', 'fq-', 'Runs a quote if the flag is false.', '-if'),
  word(
    'if;',
    'fq-',
    'If the flag is true, runs a quote and leaves the current word or quote.',
    `swap 0>false ${RUN_AND_EXIT} false: drop`,
  ),
  word(
    '-if;',
    'fq-',
    'If the flag is false, runs a quote and leaves the current word or quote.',
    `swap 0>false drop ; false: ${RUN_AND_EXIT}`,
  ),
  word(
    'case',
    'xyq-x',
    'If x equals y, drops both, runs a quote and leaves the current word or quote.',
    caseWith('eq?'),
  ),
  word('s:case', 'ssq-s', 'As `case`, comparing two strings.', caseWith('s:eq?')),

  word('times', 'nq-', 'Runs a quote n times.', 'push push loop'),
  word('I', '-n', 'The count of the innermost `indexed-times`.', `#${INDEX_I} fetch`),
  word('J', '-n', 'The count of the `indexed-times` around that of `I`.', `#${INDEX_J} fetch`),
  word('K', '-n', 'The count of the `indexed-times` around that of `J`.', `#${INDEX_K} fetch`),
  word(
    'indexed-times',
    'nq-',
    'Runs a quote n times, counting from 0 in `I`.',
    `${ENTER_INDEXES} push push indexed-loop ${LEAVE_INDEXES}`,
  ),
  word(
    'while',
    'q-',
    'Runs a quote, and again for as long as it leaves a true flag.',
    `push turn: ${RUN_SAVED_QUOTE} 0>end >turn end: pop drop`,
  ),
  word(
    'until',
    'q-',
    'Runs a quote, and again for as long as it leaves a false flag.',
    `push turn: ${RUN_SAVED_QUOTE} 0>turn pop drop`,
  ),
  word('forever', 'q-', 'Runs a quote without end.', `push turn: ${RUN_SAVED_QUOTE} >turn`),
];
