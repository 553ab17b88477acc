import { comprehensionParts, outerLoopOf } from '../../code/comprehensions';
import type { CodeNode } from '../../code/program';
import { leavingGenerator } from '../../runtime/generator';
import { openCursor } from '../../runtime/iteration';
import { MAX_CALL_DEPTH, tooManyCalls } from '../../runtime/limits';
import { OBJECT } from '../types/kinds';
import { valueCall } from './calls';
import { expression } from './expressions';
import { declaration } from './functions';
import { loopOver } from './loops';
import type { Operand } from './operand';
import { supplyOf } from './supplies';
import { arrive } from './support';
import type { Writer } from './writer';

export function comprehension(w: Writer, node: CodeNode): Operand {
  const { lambda, source, container } = comprehensionParts(node);
  if (w.inference.inlining.has(node)) {
    const run = begin(w, node);
    const result = w.named(expression(w, container!));
    run({ blamed: node, result });
    return result;
  }
  const callee = expression(w, lambda);
  const args = [w.result(w.slow(node, openCursor, expression(w, source)), OBJECT)];
  if (container) args.push(w.named(expression(w, container)));
  return w.result(valueCall(w, node, callee, args), w.kindsOf(node));
}

/** Where the items of an inlined comprehension go: into a container, or to a consumer. */
interface Destination {
  /** The node that a traceback names in the function around it. */
  readonly blamed: CodeNode;
  readonly result?: Operand;
  /** Whatever it emits that may fail must be blamed on `blamed`. */
  readonly consume?: (item: Operand) => void;
}

/** Evaluates the first iterable of an inlined comprehension, and gives a way to write its loops. */
export function begin(w: Writer, node: CodeNode): (destination: Destination) => void {
  const { lambda, source } = comprehensionParts(node);
  const loop = outerLoopOf(w.inference.program.functions[lambda.index]);
  const supply = supplyOf(w, node, loop, source);
  const [outer, inner] = [w.temp('d'), w.temp('d + 1')];
  w.emit(`if (${inner} > ${MAX_CALL_DEPTH}) ${w.call(node, tooManyCalls)};`);

  return ({ blamed, result, consume }) => {
    w.inference.variables.slotsOf(lambda.index).forEach((variable, slot) => {
      const isResult = result && slot === 1;
      w.emit(`${isResult ? `${variable.id} = ${result.code}` : declaration(w, variable)};`);
    });
    const around = { scopeIndex: w.scopeIndex, consume: w.consume };
    w.scopeIndex = lambda.index;
    w.consume = consume && ((item) => atDepth(w, '', outer, () => consume(item)));
    atDepth(w, 'try', inner, () =>
      w.catching(null, () => w.scope(() => loopOver(w, loop, supply))),
    );
    Object.assign(w, around);

    // It has no call of its own, but a traceback shows one, as the machine's does.
    let thrown = `${w.use(arrive)}(e, ${lambda.index}, p, ${inner})`;
    if (consume) {
      const left = `${w.use(leavingGenerator)}(${w.use(w.unit.runtime.exceptions)}, ${thrown})`;
      thrown = `p === ${blamed.site} ? e : ${left}`;
    }
    w.emit(`catch (e) { e = ${thrown}; throw ${w.at(blamed, 'e')}; }`);
  };
}

function atDepth(w: Writer, head: string, depth: string, write: () => void): void {
  w.nest(head, () => {
    w.emit(`const d = ${depth};`);
    write();
  });
}
