/** What the rows of the turtle share. */
import type { Code, LibraryEntry, Result } from '../../../runtime/library-entry';
import type { Later } from '../../../runtime/pending';
import { define, withRuntime } from '../../../runtime/rows';
import type { Value } from '../../../runtime/values';
import { Turtle } from './turtle';

type TurtleCode = (turtle: Turtle, ...args: Value[]) => Later<Value>;

function withTurtle(code: TurtleCode): Code {
  return withRuntime((runtime, ...args: Value[]) => code(runtime.stateOf(Turtle), ...args));
}

export function command(usage: string, help: string, code: TurtleCode): LibraryEntry {
  return define(usage, 'null', 'acts', help, withTurtle(code));
}

/** It changes something, or if it is given nothing, yields that. */
export function setting(usage: string, help: string, code: TurtleCode): LibraryEntry {
  return define(usage, 'any', 'acts', help, withTurtle(code));
}

export function question(
  usage: string,
  returns: Result,
  help: string,
  code: TurtleCode,
): LibraryEntry {
  return define(usage, returns, 'reads', help, withTurtle(code));
}
