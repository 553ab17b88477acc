import { describe, expect, test } from 'vitest';
import { runRetro } from '../../support/retro';

/** Each row is a program, and what it prints followed by the stack that it leaves. */
function cases(title: string, rows: [code: string, result: string][]) {
  describe(title, () => {
    test.each(rows)('%s', (code, result) => {
      const { output, error } = runRetro(`${code}\ndump-stack`);
      expect([output.trimEnd(), error]).toEqual([result, null]);
    });
  });
}

cases('numbers', [
  ['#-2147483648 #-1 /mod', '0 -2147483648'],
  ['#4294967297 #-0', '1 0'],
  ['#-8 #40 shift #1 #-32 shift #1 #-31 shift', '-1 0 -2147483648'],
  [
    '#3 #40 n:pow #2 #-1 n:pow #2147483647 n:sqrt #-2147483648 n:abs',
    '689956897 1 46340 -2147483648',
  ],
  ['#7 #2 n:add #3 n:sub #5 n:mul #4 n:div #4 n:mod #2 n:divmod', '1 1'],
  ['hex #-FF dup n:put sp decimal octal #17 decimal @Base', '-FF -255 15 10'],
  ["'12x s:to-number ' s:to-number", '12 0'],
  ['#0 n:-zero? #-1 n:negative? #5 #5 #5 n:between? #-9 #0 #3 n:limit', '0 -1 -1 0'],
  [':f ?dup #9 ; #0 f #1 f', '0 9 1 1 9'],
]);

cases('memory', [
  ["'A d:create #1 , #2 comma #3 , A A n:inc #2 copy A #2 + fetch", '1'],
  ["'A d:create #3 allot #7 A #3 fill A #2 + fetch", '7'],
  ['[ #9 allot { #1 } drop ] here swap gc here eq? EOM FREE here + eq?', '-1 -1'],
  ['#5 here store #1 allot here n:dec fetch', '5'],
  ['#499000 allot #1 , EOM', '524288'],
  ["here buffer:set $a buffer:add 'x 'y s:append #1 n:to-string drop-pair here s:put", 'a'],
  ['here buffer:set buffer:get buffer:size', '0 0'],
]);

cases('leaving a word or a quote', [
  [':f [ #0 0; #1 ] call #2 ; f', '2'],
  [':f #3 [ I #1 eq? [ ] if; I ] indexed-times #9 ; f', '0 2 9'],
  [':f [ #1 [ #10 ] case #2 [ #20 ] case ] a:for-each #0 ; { #2 #3 #1 } f', '20 3 10 0'],
  ['#1 #1 [ #5 ] case #6 TRUE [ #7 ] if; #8', '5 6 7 8'],
  [':f #1 push #2 [ #3 + ] times pop ; #0 f', '6 1'],
  [':f #4 push [ #1 ] [ #2 ] bi pop ; #0 f', '0 1 0 2 4'],
  [':exit pop drop ; :f #1 exit #2 ; f #3', '1 3'],
  [':next pop n:inc dup push fetch ; :f next `42 #1 ; f', '42 1'],
  [':in I ; #2 [ #2 [ in ] indexed-times I ] indexed-times', '0 1 0 0 1 1'],
  ['#-1 [ #1 ] times #0 [ #1 ] indexed-times', ''],
  ["#3 [ n:dec dup n:put dup [ bye ] -if ] forever 'no s:put", '210'],
  [':down 0; n:dec down ; #1000 down', ''],
]);

cases('strings', [
  ["'first #31 [ s:empty drop ] times s:put", 'first'],
  ["'first #500 [ #1 n:to-string drop ] times 'first s:eq?", '0'],
  ["'é😀 dup s:put sp dup s:length swap #1 s:fetch $😀", 'é😀 2 128512 128512'],
  ["'x #11 [ dup s:append ] times 'next drop s:length", '2048'],
  [`'${'a'.repeat(700)} s:length`, '700'],
  [
    "'abc #9 s:left s:put 'abc #9 s:right s:put 'abc #1 #9 s:substr s:put ' s:chop s:put",
    'abcabcbc',
  ],
  ["'abc 'abcd s:begins-with? 'abc 'zabc s:ends-with? 'abc ' s:contains-string?", '0 0 -1'],
  ["'aaa 'a 'aa s:replace-all s:put", 'aaaaaa'],
  ["'a,b $, s:tokenize #40 [ s:empty drop ] times &s:put a:for-each", 'ab'],
  ["'abc s:keep $z over #1 s:store s:put", 'azc'],
  ["'abc [ #40 [ s:empty drop ] times n:inc ] s:map s:put", 'bcd'],
  ["#0 'abc [ + ] s:for-each", '294'],
  ["'\\^\\r! s:format [ ] s:for-each", '27 13 33'],
  ["'one::two ':: s:split-on-string s:put sp s:put", 'one ::two'],
]);

cases('arrays', [
  [':f { #1 #2 } ; f f eq? f f a:eq? f { #1 } a:-eq?', '0 -1 -1'],
  ['#9 { { #1 } { #2 #3 } } [ a:length ] a:for-each', '9 1 2'],
  ['#4 { dup dup } a:length', '4 2'],
  ["{ 'kept } #40 [ s:empty drop ] times a:first s:put", 'kept'],
  ['{ #1 #2 } dup [ { #0 } drop n:inc ] a:map [ a:last ] bi@', '2 3'],
  ["'B d:create #9 allot { #5 #6 } B a:copy B a:length B #1 a:th fetch", '2 6'],
  ['#100 { #1 #2 } #0 [ + over + ] a:reduce', '100 203'],
  ["{ #1 } #2 a:index { 'a } 'b a:index-of-string 'a { 'a } a:contains/string?", '-1 -1 -1'],
]);

cases('the compiler and the dictionary', [
  [':f #5 ; &f fetch &f n:inc fetch &f #2 + fetch', '1 5 10'],
  [':f nl ; &f fetch :g hook ; &g fetch &g n:inc fetch &g -', '2049 1793 2'],
  [':f #5 ; f #6 &f n:inc store f', '5 6'],
  [':sq \\dumu.... ; primitive :f sq ; #3 f &f fetch &sq fetch eq?', '9 -1'],
  [':inc #1 + ; primitive :f inc ; #3 f', '4'],
  [':f \\lilisw.. `1 `2 \\puliadpo `10 ; f', '12 1'],
  [':f \\lizr.... `0 #7 ; :g \\lizr.... `1 #7 ; f g', '1 7'],
  [':f #1 n:put \\ha...... ; f #2 n:put', '1'],
  ['&class:macro &class:immediate eq? &nope', '-1 0'],
  [':< |[ ; immediate :> |] |call ; immediate :f < #1 > ; f < #2 >', '1 2'],
  [':prefix:% drop #1 ; :f %a ; depth nip', '1'],
  [':prefix:% drop #1 ; immediate :sigil:% drop #2 ; immediate %a', '2'],
  ["{{ ---reveal--- :a #1 ; }} {{ :b ; ---reveal--- }} a 'b d:lookup", '1 0'],
  [':f #1 ; {{ :f #2 ; ---reveal--- :g f ; }} f g', '1 2'],
  ["&+ d:lookup-xt d:name s:put sp 'dup d:lookup d:class fetch &class:primitive eq?", '+ -1'],
  [':f ; d:last.xt &f eq? d:last @Dictionary eq? here @Heap eq? @Compiler', '-1 -1 -1 0'],
]);

cases('a name that was found, once its entry is written to', [
  [":a #1 ; :b #2 ; a b $a 'b d:lookup d:name store a 'b d:lookup", '1 2 2 0'],
  [":abc #1 ; abc 'x d:last.name s:copy x 'abc d:lookup", '1 1 0'],
  [":ab #1 ; ab 'xy d:last.name #2 copy xy", '1 1'],
  [':ab #1 ; ab $z d:last.name #2 fill zz', '1 1'],
  [':ab #1 ; ab { $y } d:last.name n:dec dup fetch [ [ a:copy ] sip ] dip swap store yb', '1 1'],
  [':ab #1 ; ab d:last.name buffer:set $q buffer:add q', '1 1'],
  [':ab #1 ; ab d:last &Heap [ d:name !Heap $c , ] v:preserve cb', '1 1'],
  [':a #1 ; :a #2 ; :b ; a d:last fetch fetch d:last store a', '2 1'],
  [':a #1 ; d:last :a #2 ; a swap !Dictionary a', '2 1'],
  [':a #1 ; d:last :b #2 ; d:last swap !Dictionary &b swap !Dictionary b', '0 2'],
  ["d:last [ ':a_#1_;_a s:evaluate ] gc swap !Dictionary :b #2 ; b &a", '1 2 0'],
  [":a #1 ; :b #2 ; a &b 'a d:lookup d:xt store a", '1 2'],
  [':sigil:% drop #1 ; %a $~ d:last.name #6 s:store ~a &sigil:%', '1 1 0'],
  [":f $D 'dup d:lookup d:name store ; #1 dup f Dup &dup", '1 1 1 0'],
]);

test('thousands of names, with private ones among them, are each found', () => {
  const words = Array.from(
    { length: 5000 },
    (_, n) => `{{ :own #${n} ; ---reveal--- :w${n} own ; }}`,
  );
  const sum = "#0 #5000 [ I 'w%n s:format s:evaluate + ] indexed-times n:put sp &own n:put";
  expect(runRetro(`${words.join('\n')} ${sum}`).output).toBe('12497500 0');
});

cases('hooks and evaluation', [
  [
    "[ c:to-upper &c:put #2 + call ] &c:put set-hook 'ab s:put hex #10 n:put &c:put unhook $c c:put",
    'AB10c',
  ],
  ["'N var [ drop &N v:inc ] &c:put set-hook #1 dump-stack nl tab &c:put unhook @N", '1 4'],
  [
    '[ dup s:put &interpret #2 + call ] &interpret set-hook #1 &interpret unhook',
    '#1&interpretunhook1',
  ],
  ['[ #7 ] &err:notfound set-hook @nope |nope', '7 7'],
  [`'#0${'_#1_n:to-string_s:length_+'.repeat(50)} s:evaluate`, '50'],
  ["''#2 s:evaluate s:evaluate '#1_//_#3 s:evaluate #4", '2 1 4'],
  [':note |// ; immediate #1 note #2\n#3', '1 3'],
]);

test('input comes by character and by line, and ends', () => {
  const code = 'c:get c:put s:get s:put $| c:put s:get s:put s:get s:length n:put c:get n:put';
  expect(runRetro(code, { input: 'été\r\nlast' }).output).toBe('été|last0-1');
});

test('d:words starts with the newest name', () => {
  expect(runRetro(':mine ; d:words').output).toMatch(/^mine .* dup /);
});
