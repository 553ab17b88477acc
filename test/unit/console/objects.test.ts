import { expect, test } from 'vitest';
import { bench } from '../../../shared/joopathon/console/bench';
import { labelled } from '../../../shared/language/console';
import { consoleGraph } from '../../../shared/tools/console/console-graph';
import { MOST_OBJECTS, type Opening } from '../../../shared/tools/objects/object-graph';
import { consoleAfter } from '../../support/console';

const DOG = `class Dog (var name friend) (ivar toy) do (
  defun (__init__ n) do ( set name n; set toy (lyst); );
  defun (get-name) do ( return name; );
  defun (bark at (= times 2) (* rest)) do ( return (lyst at times rest); );
  idefun (plot) do ();
)`;

function open(...entries: string[]) {
  const session = consoleAfter(DOG, ...entries);
  const echo = (text: string) => {
    const reply = session.enter(text);
    return reply.kind === 'done' && reply.echo ? labelled(reply.echo) : reply;
  };
  return { echo, graph: (...openings: Opening[]) => consoleGraph(session, openings) };
}

test('results, .inspect and the diagram agree on numbers, and printed text has none', () => {
  const { echo, graph } = open('set a (Dog "Rex"); set b a; set c (Dog "Rex");');
  expect(graph().frames[0].slots.map(({ text }) => text)).toEqual(['Dog #1', 'Dog #1', 'Dog #2']);
  expect(['a', 'b', 'c'].map(echo)).toEqual(['<Dog #1>', '<Dog #1>', '<Dog #2>']);
  expect(echo('(lyst c b)')).toBe('#5 (lyst <Dog #2> <Dog #1>)');
  expect(echo('(str (lyst c))')).toBe('"(lyst <Dog>)"');
  expect(echo('set (: a friend) a; a')).toBe('<Dog #1>');
  expect(echo('.inspect b')).toBe(
    '<Dog #1>\n  name: "Rex"\n  friend: <cycle to Dog #1>\n  toy: #3 (lyst)',
  );
});

test('an object with its own text has its number beside that, and a cycle is named', () => {
  const { echo } = open('class Cat do ( defun (__str__) do ( return "a cat"; ); )');
  expect(echo('(Cat)')).toBe('Cat #1 a cat');
  expect(echo('set xs (lyst 1); : xs (append xs); xs')).toBe('#2 (lyst 1 <cycle to list #2>)');
  expect(echo('set p (cons 1 null); rplacd p p; p')).toBe('#3 (cons 1 <cycle to pair #3>)');
});

test('closures, generators and long strings are drawn by what they hold', () => {
  const { graph } = open(
    'defun (adder n) do ( return (lambda (x) (+ x n)); ) ',
    'defun (evens) do ( for i in (range 9) do ( yield i; ); )',
    'set f (adder 5); set g (evens); next g; set s (* "ab" 4000); set m (: (Dog "A") bark);',
  );
  const { frames, objects } = graph();
  const drawn = objects.map(({ type, note, slots }) =>
    [type, note, ...slots.map(({ name, text }) => `${name}=${text}`)].join(' | '),
  );
  expect(drawn.slice(0, 3)).toEqual([
    'function | lambda (x) | n=5',
    'generator | evens, waiting | i=0',
    'function | bark | self=Dog #4',
  ]);
  expect(frames[0].slots[2].text).toMatch(/^"(ab){50}…" \(8,000 characters\)$/);
});

test('a graph is bounded, whatever the heap holds and whatever is asked for', () => {
  const { graph } = open(
    'set rows (lyst (lyst (lyst j) for j in (range 100)) for i in (range 500));',
  );
  expect(graph().objects).toHaveLength(30);
  const everything = Array.from({ length: 5000 }, (_, number) => ({
    number,
    start: 1e9,
    count: 1e9,
  }));
  const { objects } = graph(...everything);
  expect(objects).toHaveLength(MOST_OBJECTS);
  expect([objects[0].start, objects[0].slots.length]).toEqual([400, 100]);
});

test('the bench writes entries that reach the object and skip optional arguments', () => {
  const { echo, graph } = open('set pets (dict (: "best" (cons (Dog "Rex") null)));');
  const [dog, toy] = graph().objects.slice(2);
  expect([dog.expression, toy.expression]).toEqual(['(car (slice pets "best"))', undefined]);
  expect(dog.methods.map(({ name }) => name)).toEqual(['get-name', 'bark']);

  const parameters = dog.methods[1].parameters.map(bench.parameterOf);
  expect(parameters).toEqual([
    { name: 'at', kind: 'required' },
    { name: 'times', kind: 'optional', defaultText: '2' },
    { name: 'rest', kind: 'rest' },
  ]);
  const call = (...texts: string[]) => {
    const given = parameters.map((parameter, at) => ({ parameter, text: texts[at] }));
    return echo(
      bench.entryFor({ receiver: dog.expression!, name: 'bark', arguments: given, keepAs: '' }),
    );
  };
  expect(call('0', '', '')).toMatch(/\(lyst 0 2 \(tuple\)\)$/);
  expect(call('0', '1', '7 8')).toMatch(/\(lyst 0 1 \(tuple 7 8\)\)$/);
  expect(call('0', '', '7 8')).toMatch(/\(lyst 0 2 \(tuple 7 8\)\)$/);
});
