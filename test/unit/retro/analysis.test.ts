import { describe, expect, test } from 'vitest';
import { lexerReport, reportText } from '../../../shared/language/lexer-report';
import type { OutlineNode } from '../../../shared/language/outline';
import { intelligence } from '../../../shared/retro/analysis/intelligence';
import { editing } from '../../../shared/retro/editing';
import { lexicon } from '../../../shared/retro/lexicon';
import { Source } from '../../../shared/text/source';
import { RETRO_PATH, retroTree, runRetro } from '../../support/retro';

/** `‸` marks the cursor. */
function open(marked: string) {
  const text = marked.replace('‸', '');
  const service = intelligence.open({ files: retroTree(text), folders: [], paths: () => [] });
  return { service, text, at: [RETRO_PATH, marked.indexOf('‸')] as const };
}

function findings(text: string) {
  return open(text)
    .service.diagnostics(RETRO_PATH)
    .map(({ severity, message }) => `${severity}: ${message}`);
}

describe('check', () => {
  test.each([
    ['later :later ;', 'error: unknown word `later`'],
    ['{{ :a ; ---reveal--- :b a ; }} b a', 'error: unknown word `a`'],
    ['@Nope', 'error: unknown word `Nope`'],
    ['&nope', 'warning: unknown word `nope`, so this gives 0'],
    ['hex #FF decimal #FF', 'error: malformed number `FF`'],
    ['\\zz......', 'error: bad instruction `zz......`'],
    [':f ] ;', 'error: there is no `[` to close'],
    [':f [ ;', 'warning: this `[` is never closed'],
    ['{ ]', 'warning: `]` closes a `{`'],
    [':f dup', 'warning: `f` has no `;`, so all that follows is part of it'],
    ['~~~ :f ; ~~~ ``` f g ```', 'warning: unknown word `g`'],
    ['``` :f ; ``` ~~~ f ~~~', 'error: unknown word `f`'],
    ["'hex s:put #FF", 'error: malformed number `FF`'],
    [':skip |// ; :f skip nope ;', 'error: unknown word `nope`'],
    ['d:last.name s:put &dup d:last d:xt store nope', 'error: unknown word `nope`'],
    ["'a 'b s:append var ab", 'warning: unknown word `ab`, unless the program makes it as it runs'],
  ])('%s', (text, finding) => expect(findings(text)).toEqual([finding]));

  test.each([
    ':prefix:% drop ; immediate %anything',
    ':prefix:# drop ; immediate #x',
    ':prefix:~ var ; immediate ~Count @Count',
    "{ 'A 'B } &var a:for-each @A @B",
    ":maker d:create [ ] does ; 'made maker made",
    "':f_; s:evaluate f",
    "'a_b var",
    '[ ] &err:notfound set-hook 12',
    ':in-hex hex ; in-hex #FF',
    ':begin |[ ; immediate begin ] drop',
    'bye and so on',
    ':-- |// ; immediate -- not code: 12 ]\n:f -- nor this ;\n;',
    ':skip &// call ; :note skip ; note #x',
    "'\\ &class:macro &// d:add-header \\ not code",
    ":alias d:lookup d:xt fetch &class:macro swap d:add-header ; '-- '// alias -- #x",
    ":<< '[ s:evaluate ; immediate << ] drop",
    ':prefix:% drop |// ; immediate %note not code',
    ':class:note drop |// ; :rem ; &class:note reclass rem not code',
    ':unless [ |// ] -if ; TRUE unless [\n] FALSE unless not code',
    ":abc ; 'xyz d:last.name s:copy xyz",
    "'hex s:evaluate #FF",
    ":radix 'Base d:lookup d:xt fetch store ; #16 radix #A",
    "[ ] 'err:notfound d:lookup d:xt fetch set-hook 12",
    ':public ---reveal--- ; {{ :a ; public :b a ; }} b',
    ':end |; ; immediate {{ :a end ---reveal--- :b a ; }} b',
    ':sigil:~ &sigil:: call ; immediate ~square dup * ; #3 square',
  ])('lets %s pass, which runs', (text) => {
    expect([findings(text), runRetro(text).error]).toEqual([[], null]);
  });

  test.each([':abc ; $x d:last.name store xbc', '{{ :a ; d:last }} :b ; d:last d:link store a'])(
    'only warns of %j, which runs',
    (text) => {
      expect([findings(text), runRetro(text).error]).toEqual([
        [expect.stringMatching(/^warning: .* unless the program makes it/)],
        null,
      ]);
    },
  );

  test('stops at 200 errors, but lets no number of warnings hide one', () => {
    expect(findings('prose '.repeat(5000))).toHaveLength(200);
    expect(findings(`${'&nope '.repeat(300)}nope`).at(-1)).toBe('error: unknown word `nope`');
  });

  test('offers to mend a bare number and a slip', () => {
    const { service } = open("'Total var 12 !Totl");
    const edits = service.diagnostics(RETRO_PATH).map(({ fixes }) => fixes?.[0].edits[0]);
    expect(edits).toEqual([
      { span: { start: 11, end: 13 }, text: '#12' },
      { span: { start: 15, end: 19 }, text: 'Total' },
    ]);
  });
});

describe('help', () => {
  test.each([
    ['sw‸ap', 'swap (xy-yx)', 'Exchanges the top two items.'],
    ['#1‸2', 'prefix:# (s-n)', 'A number: `#12`.'],
    ['// Twice.\n:f (n-n) dup + ;\n&f‸', 'f (n-n)', 'Twice.'],
    ['No.\n\nSays\nhello.\n\n~~~\n:f ;\n‸f', 'f', 'Says hello.'],
    [":f ; 'f var ‸f", 'f', 'Its class is class:data.'],
  ])('hover on %j', (marked, code, note) => {
    const { service, at } = open(marked);
    const hover = service.hover(...at);
    expect([hover?.code, hover?.notes[0]]).toEqual([code, note]);
  });

  test('completes the names in reach, after their prefix', () => {
    const { service, at, text } = open('{{ :gone ; }} :mine (-n) ; &mi‸ :later ;');
    const { span, items } = service.completions(...at)!;
    expect([text.slice(span.start, span.end), items[0]]).toMatchObject([
      'mi',
      { label: 'mine', detail: '(-n)' },
    ]);
    expect(items.filter(({ label }) => /^(gone|later|dup)$/.test(label))).toMatchObject([
      { label: 'dup', detail: '(x-xx)' },
    ]);
  });

  test.each(['du‸ ~~~ ~~~', "'du‸", ':du‸', '// du‸', '(du‸'])(
    'completes nothing at %s',
    (marked) => {
      const { service, at } = open(marked);
      expect(service.completions(...at)).toBeNull();
    },
  );

  test('follows a name to the definition that was newest there', () => {
    const { service, at } = open("'V var 'V var #1 !V‸ @V 'V var @V");
    expect(service.definition!(...at)?.span).toEqual({ start: 8, end: 9 });
    expect(service.references!(...at).map(({ role }) => role)).toEqual([
      'declaration',
      'write',
      'read',
    ]);
  });
});

test('the outline is by name space, then by class handler', () => {
  const text = ":a:x ; :b ; immediate 'a:V var :a:y ; :class:odd drop ; :c ; &class:odd reclass";
  const shape = (nodes: readonly OutlineNode<unknown>[]): string =>
    nodes.map((it) => it.name + (it.kind === 'group' ? `(${shape(it.children)})` : '')).join(' ');
  expect(shape(open(text).service.outline(RETRO_PATH))).toBe(
    'a:(class:word(a:x a:y) class:data(a:V)) no name space(class:macro(b) class:odd(c)) ' +
      'class:(class:word(class:odd))',
  );
});

test('the lexer report gives each token its handler or its class', () => {
  const source = new Source(RETRO_PATH, 'Prose\n~~~\n:sigil:% ; immediate %1 dup 12 // note\n');
  expect(
    reportText(lexerReport(lexicon, source, 'detail'))
      .split('\n')
      .slice(6, -1),
  ).toEqual([
    '     PFX :sigil:% prefix::',
    '     WRD ; class:macro',
    '     WRD immediate class:word',
    '     PFX %1 sigil:%',
    '     WRD dup class:primitive',
    '     ERR 12 unknown word `12`; a number takes a prefix: `12` is written `#12`',
    '     CMT // note',
  ]);
});

test('highlighting goes by prefix, and sets prose apart', () => {
  const line = "Some #1 prose ~~~ :f (-) #1 'a @V &f [ dup mine ] ; // ~~~ note";
  const { stretches, state } = editing.highlight(line, editing.startStateFor!(line));
  expect(stretches.map(({ start, end, style }) => `${line.slice(start, end)}=${style}`)).toEqual([
    ...['Some #1 prose=prose', '~~~=punctuation', ':f=function', '(-)=comment', '#1=number'],
    ...["'a=string", '@V=class', '&f=operator', '[=open', 'dup=builtin', ']=close', ';=keyword'],
    '// ~~~ note=comment',
  ]);
  expect([state, editing.startStateFor!('#1 n:put')]).toEqual(['code', 'code']);
});
