import type { CodeNode } from '../../code/program';
import { withParts } from '../../code/views';
import { Exit, Raised } from '../../runtime/exceptions';
import { enterManager, exitManager } from '../../runtime/managers';
import { ALL, INSTANCE } from '../types/kinds';
import { bind } from './assignments';
import { caught } from './exceptions';
import { expression } from './expressions';
import { boxed } from './operand';
import { statement } from './statements';
import type { Writer } from './writer';

export function withStatement(w: Writer, node: CodeNode): void {
  const { manager: managerNode, target, body } = withParts(node);
  const manager = w.copy(expression(w, managerNode));
  const entered = w.result(w.slow(node, enterManager, manager), ALL);
  const endsQuietly = w.temp('true');

  w.nest('try', () =>
    w.catching(null, () => {
      // The machine has entered the block by then, and so blames that.
      if (target) bind(w, body, target, entered);
      statement(w, body);
    }),
  );

  w.nest('catch (e)', () => {
    w.emit(`${endsQuietly} = false;`);
    const thrown = w.temp(caught(w));
    w.emit(`${endsQuietly} = ${thrown} instanceof ${w.use(Exit)};`);
    w.emit(`if (!(${thrown} instanceof ${w.use(Raised)})) throw ${thrown};`);
    const handling = `${w.use(w.unit.runtime.exceptions)}.handling`;
    const outer = w.temp(handling);
    const swallows = w.slow(node, exitManager, manager, boxed(`${thrown}.exception`, INSTANCE));
    w.emit(`${handling} = ${thrown};`);
    w.emit(`try { if (!${swallows}) throw ${thrown}; } finally { ${handling} = ${outer}; }`);
  });
  w.emit(
    `finally { if (${endsQuietly}) ${w.slow(node, exitManager, manager, w.constant(null))}; }`,
  );
}
