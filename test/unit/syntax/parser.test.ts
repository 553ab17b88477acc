import { describe, expect, test } from 'vitest';
import { Op } from '../../../shared/joopathon/code/op';
import { docComment } from '../../../shared/joopathon/syntax/doc-comment';
import { MAX_ERRORS, MAX_NESTING, MAX_SOURCE_SIZE } from '../../../shared/joopathon/syntax/limits';
import { parse, parseExpression } from '../../../shared/joopathon/syntax/parser/parse';
import { childrenOf, nodesAt, type Node } from '../../../shared/joopathon/syntax/walk';
import { Source } from '../../../shared/text/source';
import { diagnose, programsIn, SOUND_PROGRAMS, sourceOf } from './support';

/** A tree on one line: each node by its operation or kind, and each leaf by its text. */
function outline(text: string): string {
  function show(node: Node): string {
    if (node.kind === 'name' || node.kind === 'symbol') return node.text || '?';
    if (node.kind === 'literal') return text.slice(node.start, node.end);
    const label = 'op' in node ? Op[node.op] : node.kind;
    return `${label}[${childrenOf(node).map(show).join(' ')}]`;
  }
  return parse(sourceOf(text)).body.map(show).join(' ');
}

test('every sample program parses without a word', () => {
  expect(SOUND_PROGRAMS.length).toBeGreaterThan(80);
  expect(SOUND_PROGRAMS.flatMap((source) => parse(source).diagnostics)).toEqual([]);
});

test('a sample of a syntax error has just one, on its marked line', () => {
  const broken = programsIn('conformance/errors')
    .map(parse)
    .filter(({ diagnostics }) => diagnostics.length > 0);
  expect(broken).toHaveLength(24);
  for (const { source, diagnostics } of broken) {
    const lines = diagnostics.map(({ span }) => source.lineAt(span.start));
    expect(lines, source.path).toEqual([source.lineAt(source.text.indexOf('# error: compile'))]);
  }
});

test.each([
  ['= x (minus 1)', 'Assign[x Negate[1]]'],
  ['set (tuple a (slice b 0)) ()', 'Assign[targets[a slice[b 0]] tuple[]]'],
  ['dot a b (m 1 (set k 2))', 'member[a b method-call[m 1 keyword-argument[k 2]]]'],
  ['f; call (g) (1 x)', 'call[f] call[call[g] tuple[1 x]]'],
  ['while do () until a; f; do () while b', 'DoUntil[block[] a] call[f] DoWhile[block[] b]'],
  ['for (?; quest; ++ i) do ()', 'for[Discard[] Discard[] Increment[i] block[]]'],
  ['for (tuple a b) i in (in x y) do ()', 'for-in[targets[a b] i In[x y] block[]]'],
  ['raise E from e', 'Raise[E e]'],
  ['try do () except (: m E) as e do ()', 'try[block[] except[path[m E] e block[]]]'],
  ['? (quote + (jist if) e\u0301)', 'Discard[quote[add quoted-list[jist if] é]]'],
  ['? (swix a (case 1 2) else 3)', 'Discard[choice[a pair[1 2] 3]]'],
  ['from (: 2) import (as a b) c', 'from[path[] a b c]'],
  ['iscool H (const (K 1)) do ()', 'class[H declaration[K 1]]'],
  ['enum E "😀" (: "a" "z")', 'enum[E "😀" range["a" "z"]]'],
])('%s', (text, expected) => {
  expect(diagnose(text)).toEqual([]);
  expect(outline(text)).toBe(expected);
});

describe('broken text still gives a tree', () => {
  test.each([
    ['println (: acct );', 'PrintLine[member[acct ?]]'],
    ['set x; f 1;', 'Assign[x error[]] call[f 1]'],
    ['defun (f a) do ( g (h', 'function[f declaration[a] block[call[g call[h]]]]'],
    ['def (f) do ( g; );', 'function[f block[call[g]]]'],
    ['if a > b do ( g; ); h;', 'if[branch[a block[call[g]]]] call[h]'],
  ])('%s', (text, expected) => {
    expect(diagnose(text)).toHaveLength(1);
    expect(outline(text)).toBe(expected);
  });
});

describe('a parenthesis dropped from a program', () => {
  const programs = programsIn('bench/programs');

  test('is reported once, on the line that opens it', () => {
    for (const source of programs) {
      const open: number[] = [];
      for (const { 0: found, index } of source.text.matchAll(/#.*|"(?:\\.|[^"])*"|[()]/g)) {
        if (found === '(') open.push(index);
        if (found !== ')') continue;
        const line = source.lineAt(open.pop()!);
        const isOwnLine = /^ *\);$/.test(source.lineText(source.lineAt(index)));
        const text = source.text.slice(0, index) + source.text.slice(index + (isOwnLine ? 2 : 1));
        const lines = diagnose(text).map(({ span }) => source.lineAt(span.start));
        expect.soft(lines, `${source.path}:${source.lineAt(index)}`).toEqual([line]);
      }
    }
  });
});

describe('limits', () => {
  test.each([
    ['println ', '(- ', '1', ')'],
    ['println ', '(: ', 'a', ' b)'],
    ['println ', '(lambda () ', '1', ')'],
    ['println ', '(? a b ', '1', ')'],
    ['', 'if a do (', '', ')'],
    ['', 'for a in b do (', '', ')'],
    ['', 'try do () except E do (', '', ')'],
    ['', 'while a do (', '', ')'],
  ])('%s%s nests up to the limit, and no further', (start, open, middle, close) => {
    const nested = (depth: number) => start + open.repeat(depth) + middle + close.repeat(depth);
    expect(diagnose(nested(MAX_NESTING - (open.includes('lambda') ? 1 : 0)))).toEqual([]);
    expect(diagnose(nested(MAX_NESTING + 1))[0].message).toContain('1,000');
  });

  test('a file over 64 MiB is refused', () => {
    expect(diagnose(' '.repeat(MAX_SOURCE_SIZE + 1))[0].message).toContain('64 MiB');
  });

  test('errors stop at a cap, and the last says so', () => {
    const found = diagnose('x = 1;\n'.repeat(10_000));
    expect(found).toHaveLength(MAX_ERRORS + 1);
    expect(found[MAX_ERRORS].message).toContain('more than 100 errors');
  });
});

test("the reader's warning comes first", () => {
  const [warning] = parse(new Source('a.jp', 'x = 1', 'guessed')).diagnostics;
  expect(warning).toMatchObject({ severity: 'warning', message: 'guessed' });
});

test.each([
  ['(+ 1 2)', 0],
  ['', 1],
  ['a b', 1],
  ['a;', 1],
  ['a)', 1],
  ['(f', 1],
  ['println 1', 1],
])('the lone expression %j has %i errors', (text, count) => {
  expect(parseExpression(sourceOf(text)).diagnostics).toHaveLength(count);
});

test('the nodes at an offset run from the file to the name', () => {
  const kinds = nodesAt(parse(sourceOf('println (+ a b);')), 12).map(({ kind }) => kind);
  expect(kinds).toEqual(['file', 'command', 'operation', 'name']);
});

test.each([
  ['# One.\n#   Two.\n', 'One.\n  Two.'],
  ['{ One,\n  two \\} }\n', 'One,\ntwo }'],
  ['# Far.\n\n', null],
  ['f; # Of f.\n', null],
  ['#!/usr/bin/env joop\n', null],
])('the doc comment after %j is %j', (before, expected) => {
  const tree = parse(sourceOf(`${before}defun (g) do ();`));
  expect(docComment(tree, tree.body.at(-1)!)).toBe(expected);
});
