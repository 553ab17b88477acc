import { describe, expect, it } from 'vitest';
import { ConsoleLinker } from '../../../shared/joopathon/resolver/console-linker';
import { link } from '../../../shared/joopathon/resolver/link';
import { linkExpression } from '../../../shared/joopathon/resolver/link-expression';
import { linkWatch, listModuleVariables } from '../../../shared/joopathon/resolver/link-watch';
import { isUnfinished } from '../../../shared/joopathon/resolver/typed-entry';
import { Op } from '../../../shared/joopathon/code/op';
import type { CodeNode, Program } from '../../../shared/joopathon/code/program';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { Source } from '../../../shared/text/source';
import { linkText } from '../../support/programs';
import { byPath, MAIN } from '../../support/service';

const shape = ({ op, operands }: CodeNode): string =>
  operands.length === 0 ? Op[op] : `${Op[op]}(${operands.map(shape).join(' ')})`;
const codeOf = (program: Program, index: number) =>
  program.functions[index].body.operands.map(shape).join('; ');
const sizes = (program: Program) => Object.values(program).map((table) => table?.length);
const typed = (text: string) => new Source('typed', text);

describe('an expression for compile', () => {
  it('sees the built-ins only, and leaves no trace when it fails', () => {
    const program = linkText('set x 1;');
    const before = sizes(program);
    expect(linkExpression(program, typed('(+ 2.0 (: "s" fresh) x)'))).toMatchObject({
      diagnostics: [{ message: '`x` is not declared' }],
    });
    expect(sizes(program)).toEqual(before);

    const added = linkExpression(program, typed('(: 2.0 fresh)')) as { function: number };
    const [get] = program.functions[added.function].body.operands[0].operands;
    expect(program.names[get.index]).toBe('fresh');
    expect(program.constants[get.operands[0].index]).toEqual({ value: 2 });
  });

  it('joins a program that has no spans', () => {
    const program = { ...linkText('println 1;'), spans: null };
    const added = linkExpression(program, typed('(abs 1)')) as { function: number };
    expect(codeOf(program, added.function)).toBe('Return(Call(Library Constant))');
  });
});

describe('a watch', () => {
  const linked = link(
    MAIN,
    new MemoryTree(
      byPath({
        'main.jp': `from a import (as n m); set total 0;
          class A (ivar secret) do ( defun (peek x) do ( return x; ); );`,
        'a.jp': 'set n 1;',
      }),
    ),
  );
  const program = linked.program!;
  const peek = program.functions.findIndex(({ name }) => name === 'peek');

  it.each([
    ['x', 'Return(Outer)'],
    ['(+ secret m)', 'Return(Add(Field Global))'],
    ['set total x', 'Assign(Global Outer)'],
    ['++ x; peek 1', 'Increment(Outer); Return(Send(Self Constant))'],
  ])('compiles %s inside the paused function', (text, code) => {
    const added = linkWatch(linked, peek, typed(text)) as { function: number };
    expect(program.functions[added.function]).toMatchObject({ kind: 'lambda', parent: peek });
    expect(codeOf(program, added.function)).toBe(code);
  });

  it('leaves the program as it was when it fails', () => {
    const before = sizes(program);
    expect(linkWatch(linked, peek, typed('(lambda () y)'))).toHaveProperty('diagnostics');
    expect(sizes(program)).toEqual(before);
  });

  it("lists the module's variables", () => {
    const names = listModuleVariables(linked, peek).map((each) => [each.name, each.isImported]);
    expect(names).toEqual([
      ['total', false],
      ['m', true],
    ]);
  });
});

describe('the console', () => {
  const open = () =>
    new ConsoleLinker(new MemoryTree(byPath({ 'a.jp': 'idefun (f) do (); set n 1;' })), '/p');

  it('keeps a name in one variable, however often it is defined', () => {
    const console = open();
    console.enter('defun (f) do ();');
    console.enter('class f do ();');
    const { startups } = console.enter('set f 1; f');
    expect(console.program.globals.map(({ name }) => name)).toEqual(['f']);
    expect(codeOf(console.program, startups[0])).toBe('Assign(Global Constant); Return(Global)');
  });

  it('starts an imported module once, and not for an entry that failed', () => {
    const console = open();
    expect(console.enter('import a; println nope').startups).toEqual([]);
    expect(console.enter('import a').startups).toHaveLength(2);
    expect(console.enter('import a').startups).toHaveLength(1);
  });

  it('loads the private names of a file too', () => {
    const console = open();
    console.load('/p/a.jp');
    expect(console.enter('++ n; (f)').diagnostics).toEqual([]);
  });

  it.each(['(+ 1', 'if true', 'defun (f)', 'try do ()', '{ note', '{# a }', 'println "a\\'])(
    'waits for more after %s',
    (text) => expect(isUnfinished(text)).toBe(true),
  );

  it.each(['', 'x', '(+ 1 2))', 'if x:', 'if true do ()', 'set x', '"open', 'x {a}'])(
    'takes %j as it is',
    (text) => expect(isUnfinished(text)).toBe(false),
  );
});
