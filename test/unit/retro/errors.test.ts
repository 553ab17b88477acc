import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { runRetro } from '../../support/retro';

const OVERFLOW = 'stack overflow: the data stack holds 8192 items';
const RUNAWAY = 'runaway recursion: the address stack is full';

test.each([
  ['nl wibble', '1:4 unknown word `wibble`'],
  [':f\n  wibble ;', '2:3 unknown word `wibble`'],
  ['DUP', '1:1 unknown word `DUP`'],
  ...[...'@!|^'].map((prefix) => [`#1 ${prefix}nope`, '1:4 unknown word `nope`']),
  ["'#1_nope s:evaluate", '1:10 unknown word `nope`'],
  ["'😀 nope", '1:4 unknown word `nope`'],
  ['#12x', '1:1 malformed number `12x`'],
  ['#-', '1:1 malformed number `-`'],
  ['binary #2', '1:8 malformed number `2`'],
  ['`x', '1:1 malformed number `x`'],
  ['drop', '1:1 stack underflow'],
  ['#1 swap', '1:4 stack underflow'],
  ['s:put', '1:1 stack underflow'],
  ['#1 #2 { + }', '1:11 stack underflow'],
  [']', '1:1 stack underflow'],
  ['#1 #2 ]', '1:7 bad address 2: no quote starts there'],
  ['[ #1 ] forever', `1:8 ${OVERFLOW}`],
  ['[ depth ] forever', `1:11 ${OVERFLOW}`],
  [':f pop pop pop ; f', '1:18 address stack underflow'],
  [':f f ; f', `1:8 ${RUNAWAY}`],
  [":f 'f s:evaluate ; f", `1:20 ${RUNAWAY}`],
  [':f { #1 } [ drop f ] a:map ; f', `1:30 ${RUNAWAY}`],
  [':f repeat #1 push again ; f', `1:27 ${RUNAWAY}`],
  ['#-1 fetch', '1:5 bad address -1'],
  ['#1 EOM store', '1:8 bad address 524288'],
  ['#-5 s:put', '1:5 bad address -5'],
  ['#0 here n:MAX fill', '1:15 bad address 524288'],
  ['&nope call', '1:7 bad address 0: there is no code to run there'],
  [':f #1 f', null],
  [':f #1 push ; f', '1:14 bad address 2: there is no code to run there'],
  ['[ #1 , ] forever', '1:10 bad address 524288: memory is full'],
  ['#1 buffer:add', '1:4 bad address 0: there is no buffer'],
  ['#1 #0 /', '1:7 division by zero'],
  ['#1 #0 mod', '1:7 division by zero'],
  ['\\duzz....', '1:1 bad instruction `duzz....`'],
  ['\\dudududu..', '1:1 bad instruction `dudududu..`'],
  ["'abc $z s:split", '1:9 the string does not hold `z`'],
  ["#1 'a 'b reorder", '1:10 `reorder` has no item `b`'],
  ['}}', '1:1 there is no `{{` to close'],
  ['#1 dup !Base n:put', '1:14 `Base` holds 1'],
  ['d:last dup store nope', "1:18 the dictionary's links run in a circle"],
  ["'x [ dup s:append ] forever", '1:21 a string of 16384 characters is too long to be temporary'],
])('%j', (code, error) => {
  expect(runRetro(code!)).toMatchObject({ error, exitCode: error === null ? 0 : 1 });
});

test.each([27, 29, 30, 37, 39, 99, -1, 99 << 8])('the cell %i is a bad instruction', (cell) => {
  expect(runRetro(`:f \`${cell} ; #1 #2 #3 f`).error).toMatch(`bad instruction ${cell} at`);
});

test('a word with no hook cannot be redirected', () => {
  expect(runRetro(':f ; [ ] &f set-hook').error).toMatch('the word there has no hook');
});

test.each([
  ['12', 'a number takes a prefix: `12` is written `#12`'],
  [':square ; sqaure', 'did you mean `square`?'],
  ['s:putt', 'did you mean `s:put`?'],
  ['emit', 'did you mean `c:put`?'],
  [': f ;', 'a definition starts `:name`, with no space after the colon'],
  ['[dup ]', 'brackets and `;` are words, so each needs a space on both sides'],
  ['(two words)', 'a comment in parentheses is one token: write `(two_words)`, or use `//`'],
  ['.5', 'numbers are whole here; floats are left out'],
  ['unix:system', 'the words for floats, the system, devices and random numbers are left out here'],
  ['dup\u00a0drop', 'it holds a special space, which does not separate words'],
])('%j has a hint', (code, hint) => {
  expect(runRetro(code).diagnostic?.hint).toBe(hint);
});

test('earlier output stays, and a note points into the word that failed', () => {
  const { output, diagnostic } = runRetro(":add\n  + ;\n'before s:put #1 add 'after s:put");
  expect(output).toBe('before');
  expect(formatDiagnostic(diagnostic!)).toBe(
    [
      '/main.retro:3:18: error: stack underflow',
      "  3 | 'before s:put #1 add 'after s:put",
      '    |                  ^^^',
      '  hint: `+` (nn-n) needs more items than the stack holds',
      '  /main.retro:2:3: note: it happened in `+`, here',
      '  2 |   + ;',
      '    |   ^',
      '',
    ].join('\n'),
  );
});
