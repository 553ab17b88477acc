/** The ways to run one program, which has a twin for each language. */
import { isInstalled, JOOP, PYTHON } from './measure';

export interface Program {
  name: string;
  /** The path of its twins, less their extensions. */
  stem: string;
  /** What `joop run` is given. */
  target: string;
  args?: string[];
  /** What each twin must print, if not simply what CPython does. */
  expected?: string;
}

const COMMANDS = {
  CPython: ({ stem }) => [PYTHON, '-I', `${stem}.py`],
  'joop run': ({ target }) => [...JOOP, 'run', target, '--'],
  machine: ({ target }) => [...JOOP, 'run', target, '--engine', 'machine', '--'],
  'Lua 5.4': ({ stem }) => ['lua5.4', `${stem}.lua`],
  PyPy: ({ stem }) => ['pypy3', '-I', `${stem}.py`],
  JavaScript: ({ stem }) => [process.execPath, `${stem}.js`],
  LuaJIT: ({ stem }) => ['luajit', `${stem}.lua`],
} satisfies Record<string, (program: Program) => string[]>;

export type Runner = keyof typeof COMMANDS;

export function commandOf(runner: Runner, program: Program): string[] {
  return [...COMMANDS[runner](program), ...(program.args ?? [])];
}

/** CPython, `joop run`, and those of the others that are installed and that BENCH_RUNNERS allows. */
export function chooseRunners(others: Runner[]): Runner[] {
  if (!isInstalled(PYTHON)) throw new Error(`${PYTHON} is needed, as the peer`);
  const known = Object.keys(COMMANDS);
  const wanted = process.env.BENCH_RUNNERS?.split(',').map((name) => name.trim()) ?? known;
  const unknown = wanted.find((name) => name !== '' && !known.includes(name));
  if (unknown) throw new Error(`BENCH_RUNNERS has "${unknown}"; choose from ${known.join(', ')}`);
  const canRun = (runner: Runner) =>
    isInstalled(commandOf(runner, { name: '', stem: '', target: '' })[0]);
  return ['CPython', 'joop run', ...others.filter((it) => wanted.includes(it) && canRun(it))];
}
