import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Snapshot } from '../../../shared/tools/debugger/snapshot';
import { Breakpoint } from '../../../shared/tools/debugger/breakpoints';
import { place } from '../../../shared/tools/debugger/placement';
import { runOnMachine } from '../../../shared/joopathon/machine/machine-runtime';
import { debugText, stateOf } from '../../support/debugging';
import { capturingIo, linkText } from '../../support/programs';
import { isInstalled, median, milliseconds, printTable, PYTHON, ratio } from '../measure';

const ROUNDS = 5;

/** The breakpoint is on line 1, in a function that is never called. */
const fibonacci = (n: number) => `defun (elsewhere) do ( return 0; );
defun (fib n) do (
  if (< n 2) do ( return n; );
  return (+ (fib (- n 1)) (fib (- n 2)));
);
fib ${n};
?;`;

const PDB = `
import io, pdb, tempfile, time
text = "def elsewhere():\\n  return 0\\ndef fib(n):\\n  if n < 2:\\n    return n\\n  return fib(n - 1) + fib(n - 2)\\nfib(24)\\n"
with tempfile.NamedTemporaryFile("w", suffix=".py") as file:
    file.write(text)
    file.flush()
    code = compile(text, file.name, "exec")
    def timed(run):
        start = time.process_time()
        run(code, {})
        return time.process_time() - start
    bare = min(timed(exec) for _ in range(5))
    debugger = pdb.Pdb(stdin=io.StringIO("break 2\\ncontinue\\n"), stdout=io.StringIO(), nosigint=True)
    debugger.use_rawinput = False
    print(timed(debugger.run) / bare)
`;

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function withBreakpoint(text: string, line: number) {
  const { session } = debugText(text);
  const { stops } = place(session.debuggee.stops, '/main.jp', line)!;
  session.breakpoints.setLines([{ breakpoint: new Breakpoint(1, {}), stops }]);
  return session;
}

function continueRatio(): number {
  const text = fibonacci(28);
  const ratios = Array.from({ length: ROUNDS }, () => {
    const [program, session] = [linkText(text), withBreakpoint(text, 1)];
    const bare = cpuSeconds(() => runOnMachine(program, capturingIo()));
    return cpuSeconds(() => session.start(false)) / bare;
  });
  return median(ratios);
}

/** Stands at the last statement of a loop that has taken about so many steps. */
function farIn(steps: number, body: string, stepsEachRound: number) {
  const rounds = Math.ceil(steps / stepsEachRound);
  const text = `import time; set x 0;\nfor i in (range ${rounds}) do (\n${body};\n);\n?;`;
  const session = withBreakpoint(text, 5);
  session.start(false);
  if (session.target.steps < steps)
    throw new Error(`only ${session.target.steps} steps were taken`);
  return session;
}

function stepBackSeconds(kind: 'back' | 'back-instruction'): number {
  const session = farIn(1_000_000, 'set x (+ x (* i 2))', 14);
  return median(Array.from({ length: ROUNDS }, () => cpuSeconds(() => session.move({ kind }))));
}

/** A loop that does nothing but read the clock fills the journal fastest. */
function historyMegabytes(): number {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const used = () => {
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const session = farIn(100_000_000, ': time (monotonic)', 6);
  return session.pause ? (used() - before) / 2 ** 20 : NaN;
}

function pauseSeconds(setUp: string): number {
  const session = withBreakpoint(`class Link (var other) do ();\n${setUp};\n?;\n?;`, 3);
  session.start(false);
  return cpuSeconds(() => [
    session.move({ kind: 'over' }),
    new Snapshot(session.target),
    stateOf(session.target),
  ]);
}

export function run(): void {
  const slowdown = continueRatio();
  const pdb = isInstalled(PYTHON) ? Number(execFileSync(PYTHON, ['-c', PDB])) : null;
  printTable('The debugger, in CPU time', [
    ['measure', 'result', 'budget'],
    ['Continue with a breakpoint elsewhere, against the bare machine', ratio(slowdown), '1.5×'],
    ['The same under pdb, against bare CPython', pdb ? ratio(pdb) : 'not installed', ''],
    ['Step back by statement, a million steps in', milliseconds(stepBackSeconds('back')), '100 ms'],
    [
      'Step back by machine step, a million steps in',
      milliseconds(stepBackSeconds('back-instruction')),
      '100 ms',
    ],
    [
      'History of 100 million steps that read the clock',
      `${historyMegabytes().toFixed(0)} MB`,
      '256 MB',
    ],
    [
      'Pause beside a list of a million items',
      milliseconds(pauseSeconds('set xs (list (range 1000000))')),
      '100 ms',
    ],
    [
      'Pause beside a cyclic object',
      milliseconds(pauseSeconds('set a (Link); set (: a other) (lyst a a)')),
      '100 ms',
    ],
  ]);
}
