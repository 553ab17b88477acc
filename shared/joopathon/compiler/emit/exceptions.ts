/**
 * `raise` and `try`. An exception goes to its handler by a jump where it can, since a `throw` is
 * slow, and on the way it lies in `X`. Between functions it does so if they signal.
 */
import type { CodeNode } from '../../code/program';
import { exceptParts, tryParts } from '../../code/views';
import { Exit, Raised } from '../../runtime/exceptions';
import { INSTANCE } from '../types/kinds';
import { bind } from './assignments';
import { expression } from './expressions';
import { boxed } from './operand';
import { statement } from './statements';
import { arrive } from './support';
import { FUNCTION_EXIT, type Writer } from './writer';

export const SIGNAL_DECLARATIONS = `var X = null;
function take() { var e = X; X = null; return e; }`;

export function raise(w: Writer, raised: string): void {
  w.emit(w.catcher === null ? `throw ${raised};` : `X = ${raised}; ${w.jumpToCatcher()}`);
}

/** Goes after code that may have left an exception in `X`. */
export function passOnSignal(w: Writer): void {
  w.emit(`if (X !== null) ${w.catcher === null ? 'throw take();' : w.jumpToCatcher()}`);
}

/** Whether an exception here may reach a handler with no `throw` at all. */
export function expectsExceptions({ catcher, unit, index }: Writer): boolean {
  return catcher === FUNCTION_EXIT ? unit.signalling.has(index) : catcher !== null;
}

/** What the function has caught, in the form that the program sees. */
export function caught(w: Writer, thrown = 'e'): string {
  w.mayRaise = true;
  return `${w.use(arrive)}(${thrown}, ${w.index}, p, d)`;
}

/** Puts a function's statements inside what notes its frame when one of them raises. */
export function notingFrame(w: Writer, statements: string): string {
  const ending = 'return null;';
  if (!w.mayRaise) return `${statements}\n${ending}`;
  const signals = w.unit.signalling.has(w.index);
  if (!signals && !w.jumpsOut) {
    return `try {\n${statements}\n} catch (e) { throw ${caught(w)}; }\n${ending}`;
  }
  const noted = caught(w, 'r');
  const leaving = signals
    ? `X = ${noted}; return ${w.unit.conventionOf(w.index).result ? 'NaN' : 'null'};`
    : `throw ${noted};`;
  return `${FUNCTION_EXIT}: try {\n${statements}\n${ending}\n} catch (e) { X = e; }\nvar r = X; X = null; ${leaving}`;
}

export function tryStatement(w: Writer, node: CodeNode): void {
  const { cleanup } = tryParts(node);
  if (!cleanup) return attempt(w, node);

  const handling = `${w.use(w.unit.runtime.exceptions)}.handling`;
  const [outer, isFatal] = [w.temp(handling), w.temp('false')];
  w.nest('try', () => w.catching(null, () => attempt(w, node)));
  w.nest('catch (e)', () => {
    w.emit(`${isFatal} = true;`);
    const thrown = w.temp(caught(w));
    w.emit(`if (${thrown} instanceof ${w.use(Raised)}) ${handling} = ${thrown};`);
    w.emit(
      `${isFatal} = !(${thrown} instanceof ${w.use(Raised)} || ${thrown} instanceof ${w.use(Exit)});`,
    );
    w.emit(`throw ${thrown};`);
  });
  w.nest('finally', () => {
    w.nest(`if (!${isFatal}) try`, () => statement(w, cleanup));
    w.emit(`finally { ${handling} = ${outer}; }`);
  });
}

function attempt(w: Writer, node: CodeNode): void {
  const { body, handlers: clauses, otherwise } = tryParts(node);
  if (clauses.length === 0) {
    statement(w, body);
    if (otherwise) statement(w, otherwise);
    return;
  }
  const [done, passed, failed] = [w.label(), w.label(), w.label()];
  w.nest(`${done}:`, () => {
    w.nest(`${passed}:`, () => {
      w.nest(`${failed}: try`, () => {
        w.catching(failed, () => statement(w, body));
        w.emit(`break ${passed};`);
      });
      w.emit('catch (e) { X = e; }');
      handlers(w, node, clauses, done);
    });
    if (otherwise) statement(w, otherwise);
  });
}

function handlers(w: Writer, node: CodeNode, clauses: readonly CodeNode[], done: string): void {
  const exceptions = w.use(w.unit.runtime.exceptions);
  const raised = w.temp('X');
  w.emit(`X = null; ${raised} = ${caught(w, raised)};`);
  w.emit(`if (!(${raised} instanceof ${w.use(Raised)})) throw ${raised};`);
  const outer = w.temp(`${exceptions}.handling`);
  w.emit(`${exceptions}.handling = ${raised};`);
  w.nest('try', () => {
    for (const clause of clauses) {
      const { type, target, body } = exceptParts(clause);
      w.nest(
        `if (${w.at(clause, `${exceptions}.catches(${w.box(expression(w, type))}, ${raised})`)})`,
        () => {
          if (target) bind(w, clause, target, boxed(`${raised}.exception`, INSTANCE));
          statement(w, body);
          w.emit(`break ${done};`);
        },
      );
    }
    raise(w, w.at(node, raised));
  });
  w.emit(`finally { ${exceptions}.handling = ${outer}; }`);
}
