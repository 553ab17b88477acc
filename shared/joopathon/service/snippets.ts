import type { Completion } from '../../language/intelligence';

type Row = readonly [label: string, detail: string, snippet: string];

function snippets(rows: readonly Row[]): Completion[] {
  return rows.map(([label, detail, snippet]) => ({ label, kind: 'snippet', detail, snippet }));
}

export const BODY = 'do (\n\t$0\n);';

export const STATEMENT_SNIPPETS = snippets([
  ['if', 'if … do (…)', `if \${1:test} ${BODY}`],
  ['if-else', 'if … do (…) else do (…)', `if \${1:test} do (\n\t$2\n) else ${BODY}`],
  ['for', 'for … in … do (…)', `for \${1:item} in \${2:items} ${BODY}`],
  ['for-range', 'for i in (range …) do (…)', `for \${1:i} in (range \${2:count}) ${BODY}`],
  ['while', 'while … do (…)', `while \${1:test} ${BODY}`],
  ['switch', 'switch … case … do (…)', `switch \${1:subject} case \${2:value} ${BODY}`],
  ['with', 'with … as … do (…)', `with \${1:manager} as \${2:name} ${BODY}`],
  ['try', 'try do (…) except …', `try do (\n\t$1\n) except \${2:Exception} as \${3:error} ${BODY}`],
]);

export const METHOD_SNIPPETS = snippets([
  ['defun', 'defun (…) do (…)', `defun (\${1:name}) ${BODY}`],
]);

export const ITEM_SNIPPETS = [
  ...METHOD_SNIPPETS,
  ...snippets([
    ['gdefun', 'gdefun (var …) do (…)', `gdefun (var \${1:name}) ${BODY}`],
    ['class', 'class … (var …) do (…)', `class \${1:Name} (var \${2:field}) ${BODY}`],
    ['hedron', 'hedron … do (…)', 'hedron ${1:Name} do (\n\tabdefun (${2:method});$0\n);'],
    ['enum', 'enum Name …', 'enum ${1:Name} ${2:first} ${3:second};'],
  ]),
];

export const EXPRESSION_SNIPPETS = snippets([
  ['lambda', 'lambda (…) …', 'lambda (${1:x}) $0'],
  ['lyst-for', 'lyst … for … in …', 'lyst ${3:value} for ${1:item} in ${2:items}$0'],
  [
    'dict-for',
    'dict (: …) for … in …',
    'dict (: ${3:key} ${4:value}) for ${1:item} in ${2:items}$0',
  ],
]);
