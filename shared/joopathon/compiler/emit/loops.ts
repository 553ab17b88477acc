import type { CodeNode } from '../../code/program';
import { forInParts, testFirstParts, testLastParts } from '../../code/views';
import { SMALL } from '../types/kinds';
import { bind } from './assignments';
import { condition } from './expressions';
import { pollInLoop } from './interrupts';
import { statement } from './statements';
import { supplyOf, type Supply } from './supplies';
import type { Writer } from './writer';

/** Each part is given the label that ends the loop. */
interface Shape {
  readonly before?: (exit: string) => void;
  readonly after?: (exit: string) => void;
}

function loop(w: Writer, body: CodeNode, { before, after }: Shape): void {
  const labels = { exit: w.label(), body: w.label() };
  w.nest(`${labels.exit}: for (;;)`, () => {
    pollInLoop(w, body);
    w.scope(() => before?.(labels.exit));
    w.loops.push(labels);
    w.nest(`${labels.body}:`, () => statement(w, body));
    w.loops.pop();
    w.scope(() => after?.(labels.exit));
  });
}

export function testFirstLoop(w: Writer, node: CodeNode): void {
  const { start, test, step, body } = testFirstParts(node);
  if (start) statement(w, start);
  loop(w, body, {
    before: (exit) => test && w.emit(`if (!${condition(w, test, node)}) break ${exit};`),
    after: () => step && statement(w, step),
  });
}

export function testLastLoop(w: Writer, node: CodeNode): void {
  const { body, test, repeatsOn } = testLastParts(node);
  loop(w, body, {
    after: (exit) =>
      w.emit(`if (${repeatsOn ? '!' : ''}${condition(w, test, node)}) break ${exit};`),
  });
}

export function forIn(w: Writer, node: CodeNode): void {
  loopOver(w, node, supplyOf(w, node, node, forInParts(node).iterable));
}

export function loopOver(w: Writer, node: CodeNode, supply: Supply): void {
  const { target, counter, body } = forInParts(node);
  const count = counter && w.temp('0');
  loop(w, body, {
    before(exit) {
      const item = supply.take(exit);
      bind(w, node, target, { ...item, kinds: item.kinds & w.kindsOf(node) });
      if (counter) bind(w, node, counter, w.result(`${count}++`, SMALL));
    },
    after: supply.advance,
  });
}
