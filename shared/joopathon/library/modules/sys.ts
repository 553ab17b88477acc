import { constant, define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { toStr, type Str } from '../../runtime/strings';
import { readLine } from '../world';
import { TextBuilder } from '../../../text/text-builder';

function read({ io }: Runtime): Str {
  const lines = new TextBuilder();
  for (let line; (line = readLine(io)) !== '';) lines.add(line);
  return toStr(lines.finish());
}

export default [
  constant('argv', 'list of str', 'A list of the program, then its arguments.', ({ io }) =>
    io.argv.map(toStr),
  ),
  define('(read)', 'str', 'acts', 'All remaining input.', withRuntime(read)),
];
