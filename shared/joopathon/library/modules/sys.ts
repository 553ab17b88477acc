import { admit } from '../../runtime/code-points';
import { constant, define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { readLine } from '../world';

function read({ io }: Runtime): string {
  const lines: string[] = [];
  for (let line; (line = readLine(io)) !== '';) lines.push(line);
  return lines.join('');
}

export default [
  constant('argv', 'list of str', 'A list of the program, then its arguments.', ({ io }) =>
    io.argv.map(admit),
  ),
  define('(read)', 'str', 'acts', 'All remaining input.', withRuntime(read)),
];
