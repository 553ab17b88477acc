import { expect, test } from 'vitest';
import { CodeNode } from '../../../shared/joopathon/code/program';
import { loadMachine, Routine } from '../../../shared/joopathon/machine/machine-runtime';
import { Node } from '../../../shared/joopathon/machine/node';
import { RUN_CASES } from '../../support/conformance';
import { capturingIo, linkFile, linkText } from '../../support/programs';

/** Notes the fields of all that can be reached, and gives the function that puts them back. */
function snapshot(root: object, outside: unknown[]) {
  const undo: (() => void)[] = [];
  const reached = new Set([root]);
  const reach = (value) => {
    const isCode = value instanceof Node || value instanceof CodeNode || value instanceof Routine;
    if (typeof value === 'object' && value && !isCode && !outside.includes(value))
      reached.add(value);
  };
  for (const object of reached) {
    if (String(Object.prototype.toString.call(object)).match(/Generator|Iterator/)) {
      throw new Error('A generator or an iterator of the host stands in the state.');
    }
    if (ArrayBuffer.isView(object)) {
      const items = (object as Int32Array).slice();
      undo.push(() => (object as Int32Array).set(items));
    } else if (object instanceof Map || object instanceof Set) {
      const entries = [...object.entries()];
      entries.flat().forEach(reach);
      undo.push(() => {
        object.clear();
        for (const [key, value] of entries)
          if (object instanceof Map) object.set(key, value);
          else object.add(key);
      });
    } else if (!Object.isFrozen(object)) {
      const fields = { ...object };
      const length = Array.isArray(object) ? { length: object.length } : {};
      Object.values(fields).forEach(reach);
      undo.push(() => {
        for (const key of Object.keys(object)) if (!(key in fields)) delete object[key];
        Object.assign(object, length, fields);
      });
    }
  }
  return () => undo.forEach((step) => step());
}

/** From each of many steps, a run is finished, put back, and finished again. */
function expectToResume(program, output: string, places: number) {
  const io = capturingIo();
  const whole = loadMachine(program, io);
  whole.run();
  expect(io.output).toBe(output);

  io.output = '';
  const machine = loadMachine(program, io);
  const stride = Math.ceil(whole.steps / places);
  while (machine.run(machine.steps + stride) === 'limit') {
    const before = io.output;
    const restore = snapshot(machine, [io, program]);
    machine.run();
    expect(io.output).toBe(output);
    restore();
    io.output = before;
  }
  expect(io.output).toBe(output);
}

test('a machine that waits inside the library can be put back at every step', () => {
  const program = linkText(`
    class Box (var n) do (
      defun (__init__ x) do ( set n x; );
      defun (__lt__ other) do ( return (< n (: other n)); );
      defun (__eq__ other) do ( return (== n (: other n)); );
      defun (__add__ other) do ( return (Box (+ n (: other n))); );
      defun (__str__) do ( return (% "box%d" n); );
      defun (__getitem__ i) do ( return (slice (lyst n 7) i); );
    );
    enum Colour red green;
    set boxes (map Box (lyst 3 1 2));
    println (sorted boxes) (max boxes) (sum boxes (Box 0)) (in (Box 2) boxes);
    println (filter (lambda (b) (in 1 b)) boxes) (zip (Box 4) (Box 5)) (map str Colour);
    set (tuple a b) (Box 9);
    : boxes (sort (= key (lambda (b) (- (: b n)))));
    println a b (% "%s and %s" (Box 1) (cons (Box 2) null)) (reduce (lambda (x y) (+ x y)) boxes);
  `);
  const output = `(lyst box1 box2 box3) box3 box6 true
(lyst box1) (lyst (tuple 4 5) (tuple 7 7)) (lyst "red" "green")
9 7 box1 and (cons box2 null) box6
`;
  expectToResume(program, output, 100_000);
});

const SELF_CONTAINED = RUN_CASES.filter(
  ({ name }) => !/^(input|recursion|library-random)/.test(name),
);

test.each(SELF_CONTAINED)('$name can be put back and run on', ({ entry, output }) => {
  expectToResume(linkFile(entry), output, 12);
});
