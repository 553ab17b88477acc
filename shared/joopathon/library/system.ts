import { Exit, fail } from '../runtime/exceptions';
import { Output } from '../runtime/output';
import { andThen, type Later } from '../runtime/pending';
import { str } from '../runtime/repr';
import { define, withRuntime } from '../runtime/rows';
import type { Runtime } from '../runtime/runtime';
import { textOf, type Str } from '../runtime/strings';
import type { Value } from '../runtime/values';
import { ASSERT } from './assertions';
import { compileData } from './compile';
import { OPEN } from './streams/open';
import { StandardInput } from './streams/standard-streams';

function input(runtime: Runtime, prompt: Value = ''): Later<Str> {
  return andThen(str(prompt), askFor, runtime);
}

function askFor(prompt: Str, runtime: Runtime): Str {
  if (prompt !== '') runtime.stateOf(Output).write(textOf(prompt));
  const line = runtime.stateOf(StandardInput).next() ?? fail('EOFError', 'the input has ended');
  return textOf(line).endsWith('\n') ? line.slice(0, line.length - 1) : line;
}

function exit(status: Value = null): never {
  throw new Exit(status);
}

export const PROGRAM_FUNCTIONS = [
  define(
    '(input [prompt])',
    'str',
    'acts',
    'Shows the prompt, then reads a line.',
    withRuntime(input),
  ),
  OPEN,
  define('(exit [status])', 'any', 'pure', 'Ends the program, after its eotry blocks.', exit),
  ASSERT,
  define(
    '(compile data)',
    'any',
    'pure',
    'Evaluates quoted data as an expression that sees only the built-ins.',
    withRuntime(compileData),
  ),
];
