import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { execution } from '../../../shared/retro/execution';
import { Journal, journalStart } from '../../../shared/world/journal';
import { temporaryFolder } from '../../support/joop';
import { capturingIo } from '../../support/programs';
import { RETRO_PATH, retroTree, runRetro } from '../../support/retro';

function run(code: string, args: string[] = []) {
  const folder = temporaryFolder({
    ab: 'ab',
    empty: '',
    lines: '\ufeffoné\r\n\r\nt😀',
    windows: Buffer.from('caf\xe9 \x80\n', 'latin1'),
  });
  const { output, error } = runRetro(`${code}\ndump-stack`, { folder, args });
  return { result: error ?? output.trimEnd(), read: () => readFileSync(`${folder}/new`, 'utf8') };
}

const SHOW = '[ $< c:put s:put $> c:put ]';
const H = "'H var";

test.each([
  ["'ab file:R file:open #4 [ dup file:read swap ] times file:close", '97 98 -1 0'],
  ["'none file:R file:open 'ab #7 file:open 'none file:exists? 'ab file:exists?", '0 0 0 -1'],
  ["'ab file:open-for-reading 'ab file:open-for-append dup file:tell", '2 1 2 2 2'],
  ["'ab file:R file:open file:close 'ab file:R file:open", '1'],
  [`'lines ${SHOW} file:for-each-line 'empty ${SHOW} file:for-each-line`, '<oné><><t😀>'],
  [`${H} 'lines file:R file:open !H #4 [ @H file:read-line ${SHOW} call ] times`, '<oné><><t😀><>'],
  ["'lines [ $n s:tokenize a:length ] file:for-each-line", '2 1 1'],
  [`${H} 'windows file:R file:open !H @H file:read-line s:put`, 'café €'],
  [`${H} 'lines file:R file:open !H #5 @H file:seek @H file:read/c @H file:tell`, '233 7'],
  [
    `${H} 'windows file:R file:open !H #3 @H file:seek #5 [ @H file:read/c ] times`,
    '233 32 8364 10 0',
  ],
  ["'ab [ ] file:for-each-byte", '97 98'],
  ["here 'windows file:slurp here s:put", 'café €'],
  ["here #5 'ab file:R file:open file:read/bytes here fetch", '2 97'],
  ["'ab file:delete 'ab file:delete 'ab file:exists?", '0'],
  ["'none [ ] file:for-each-line", '1:11 cannot read none: there is no such file or folder'],
  ["'none file:R file:open file:read", '1:24 0 is the handle of no open file'],
  ["$x 'ab file:R file:open file:write", '1:25 ab is not open for writing'],
  ['#455 #3 shift-left #-3640 #3 shift-right #-3 fetch EOM eq?', '3640 -455 -1'],
  ['\n:f script:current-line ;\nf script:current-line', '2 3'],
  ['script:current-line-text s:put', 'script:current-line-text s:put'],
  ['#1 script:ignore-to-eol #2 nothing\n#3', '1 3'],
  ["'a s:put script:abort-include nothing\nnothing", 'a'],
])('%s', (code, result) => {
  expect(run(code).result).toBe(result);
});

test.each([
  ["'é😀 'new file:spew", 'é😀'],
  ["$a @H file:write $é @H file:write/c 'bc #2 @H file:write/bytes", 'aébc'],
  ["'abc #3 @H file:write/bytes #1 @H file:seek $X @H file:write", 'aXc'],
  ["$a @H file:write @H file:close $b 'new file:A file:open file:write", 'ab'],
  ["'ab 'new file:spew 'new file:R+ file:open !H @H file:read @H file:write", 'aa'],
])('%s writes %s', (code, text) => {
  expect(run(`${H} 'new file:open-for-writing !H ${code}`).read()).toBe(text);
});

test('a replay reads the same, and writes nothing twice', () => {
  const folder = temporaryFolder({ log: 'a' });
  const code =
    "'log file:R file:open #2 [ dup file:read n:put ] times $b 'log file:A file:open file:write";
  const { runnable } = execution.load(RETRO_PATH, retroTree(code));
  const journal = new Journal(capturingIo('', folder));
  const [first, second] = [journalStart(), journalStart()];
  for (const position of [first, second]) runnable!.run(journal.ioFrom(position));
  expect([second, readFileSync(`${folder}/log`, 'utf8')]).toEqual([first, 'ab']);
});

test('a program has its name and arguments', () => {
  const code =
    'script:name s:put #3 [ sp I script:get-argument s:put ] indexed-times script:arguments';
  expect(run(code, ['a b', 'é']).result).toBe('program a b é 2');
});
