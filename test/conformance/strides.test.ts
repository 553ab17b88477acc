import { describe, expect, test } from 'vitest';
import type { Machine } from '../../shared/joopathon/machine/machine';
import { loadMachine } from '../../shared/joopathon/machine/machine-runtime';
import { Node } from '../../shared/joopathon/machine/node';
import { RUNNABLE_CASES } from '../support/conformance';
import { capturingIo, linkFile, linkText, runProgram } from '../support/programs';

const STRIDES = [5, 2, 7, 4, 13, 3, 6, 40];
const MOST_STRIDES = 500;

function load(entry: string, input: string): Machine {
  const sameInEachRun = { time: () => 0, monotonic: () => 0, entropy: () => 1 };
  const machine = loadMachine(linkFile(entry), Object.assign(capturingIo(input), sameInEachRun));
  machine.haltsOnRaise = true;
  return machine;
}

const nameOf = (item: unknown) =>
  item instanceof Node ? `${item.step}@${item.code.site}` : (item?.constructor?.name ?? null);

function stateOf({ steps, node, operators, marks, operatorCount, ...machine }: Machine) {
  const operands = machine.operands.slice(0, machine.operandCount);
  return {
    steps,
    node: nameOf(node),
    operators: operators.slice(0, operatorCount).map(nameOf),
    marks: marks.slice(0, operatorCount),
    operands: operands.map((value) => (typeof value === 'object' ? nameOf(value) : value)),
  };
}

describe('many steps at once lead where as many single steps do', () => {
  test.each(RUNNABLE_CASES)('$name', ({ entry, input }) => {
    const [striding, stepping] = [load(entry, input), load(entry, input)];
    for (let count = 0; count < MOST_STRIDES; count++) {
      const limit = striding.steps + STRIDES[count % STRIDES.length];
      const halt = striding.run(limit);
      let singleHalt;
      do singleHalt = stepping.run(stepping.steps + 1);
      while (singleHalt === 'limit' && stepping.steps < limit);

      expect([halt, stateOf(striding)]).toEqual([singleHalt, stateOf(stepping)]);
      if (halt === 'limit') expect(striding.steps).toBe(limit);
      if (halt === 'done') break;
    }
  });
});

test('a list that raises or calls the user’s code midway has each effect once', () => {
  const program = linkText(`do (
    class Loud do (
      defun (__add__ other) do ( print "add "; return other; );
    );
    defun (work a items) (var (= total 1)) do (
      += total (* 2 (+ a 3));
      += items items;
      try do ( += total (+ 1 (// total 0)); ) except ZeroDivisionError do ( print "caught "; );
      println total items;
    );
    defun (__main__) do ( work 4 (lyst 1); work (Loud) (lyst 2); work 5 "s"; );
  )`);
  expect(runProgram(program, 'machine').output).toBe(
    'caught 15 (lyst 1 1)\nadd caught 7 (lyst 2 2)\ncaught 17 ss\n',
  );
});
