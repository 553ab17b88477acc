import { constant, define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { toStr } from '../../runtime/strings';
import { Dict } from '../../runtime/tables';
import { StandardInput, StandardOutput } from '../streams/standard-streams';
import { FILE } from '../streams/text-file';

export const notes = `
\`environ\` is a plain dict, and changing it affects nothing else. In a web page it is empty, and
\`platform\` is \`"browser"\`. \`stdin\` finds its encoding by itself, as \`files.read\` does. The streams cannot
be assigned to. To end a program, use the built-in \`exit\`.`;

function environ({ io }: Runtime): Dict {
  const variables = new Dict();
  for (const [name, text = ''] of Object.entries(io.environment)) {
    variables.set(toStr(name), toStr(text));
  }
  return variables;
}

export default [
  constant('argv', 'list of str', 'A list of the program, then its arguments.', ({ io }) =>
    io.argv.map(toStr),
  ),
  constant('stdin', FILE, 'Standard input, as a file.', (runtime) =>
    runtime.stateOf(StandardInput),
  ),
  constant(
    'stdout',
    FILE,
    'Standard output, as a file.',
    (runtime) => new StandardOutput(runtime, 'stdout'),
  ),
  constant(
    'stderr',
    FILE,
    'Standard error, as a file.',
    (runtime) => new StandardOutput(runtime, 'stderr'),
  ),
  constant('maxsize', 'int', '2 to the power of 63, less 1. An int may be larger.', 2n ** 63n - 1n),
  constant('platform', 'str', '"linux", "darwin" or "win32".', ({ io }) => io.platform),
  constant('environ', 'dict', 'The environment variables.', environ),
  define(
    '(read)',
    'str',
    'acts',
    'All remaining input.',
    withRuntime((runtime) => runtime.stateOf(StandardInput).read(Infinity)),
  ),
];
