import { describe, expect, test } from 'vitest';
import { Op } from '../../shared/joopathon/code/op';
import type { Entry, Frame } from '../../shared/joopathon/machine/entries';
import { loadMachine } from '../../shared/joopathon/machine/machine-runtime';
import { Node } from '../../shared/joopathon/machine/node';
import { RUNNABLE_CASES } from '../support/conformance';
import { capturingIo, linkFile } from '../support/programs';

/** The statements at which a stack is not as deep as it was before the first of their block. */
function unbalancedIn(entry: string, input: string) {
  const machine = loadMachine(linkFile(entry), capturingIo(input));
  const blocks = new WeakMap<Frame, { block: Entry; operands: number }[]>();
  const unbalanced: number[] = [];
  for (let previous = machine.node; machine.run(machine.steps + 1) !== 'done';) {
    const { top, node, frame } = machine;
    if (frame === null) continue;
    // Depths count from the frame, since a generator's may come back at any height.
    const operatorCount = machine.operatorCount - frame.height;
    const operandCount = machine.operandCount - machine.marks[frame.height];
    const running = blocks.get(frame) ?? [];
    blocks.set(frame, running);
    const isEnteringBlock = top instanceof Node && top.code.op === Op.Block && node === top.down;
    if (isEnteringBlock) running[operatorCount] = { block: top, operands: operandCount };

    // Between two statements, their block is on top again, at the height where it was entered.
    const isAtStatement =
      node?.isStop && node.isStatement && !node.loop && node.code.op !== Op.Except;
    const isInBlock = top instanceof Node && top.code.op === Op.Block && !machine.thrown;
    const isForStart = top instanceof Node && top.code.op === Op.For;
    if (isInBlock || (isAtStatement && !isForStart)) {
      const before = running[operatorCount];
      if (before?.block !== top || before.operands !== operandCount) {
        unbalanced.push((node ?? previous)?.code.site ?? -1);
      }
    }
    previous = node;
  }
  return { unbalanced, left: [machine.operatorCount, machine.operandCount] };
}

describe('both stacks are as deep after each statement as before', () => {
  test.each(RUNNABLE_CASES)('$name', ({ entry, input }) => {
    expect(unbalancedIn(entry, input)).toEqual({ unbalanced: [], left: [0, 0] });
  });
});
