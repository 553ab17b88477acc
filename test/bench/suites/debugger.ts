/** Going forwards under the debugger, through `joop dap`, against CPython with no debugger. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename } from 'node:path';
import { loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';
import { TimedDebugger } from '../dap-client';
import {
  geometricMean,
  JOOP,
  milliseconds,
  peakMegabytes,
  printTable,
  PROGRAMS,
  PYTHON,
  ratio,
  ROOT,
  timeProcess,
} from '../measure';

const SAMPLED_STEPS = 200;
const STEPS_BETWEEN_SAMPLES = 100_003;

/** Gives each program a field to watch and to test, which never changes. */
const PROBE = 'class Probe (var level) (cvar one) do (); ';
const MAKE_PROBE = { expression: 'set (: Probe one) (Probe)', context: 'repl', frameId: 1 };

const LAST_STATEMENT = '?;';

interface Subject {
  stem: string;
  args: string[];
  /** For a shorter run that has the same hottest line. */
  smallArgs: string[];
}

function subjects(): Subject[] {
  const sizes = readFileSync(`${PROGRAMS}/sizes.tsv`, 'utf8').trim().split('\n').slice(1);
  const everyday = `${ROOT}test/bench/everyday`;
  return [
    ...sizes
      .map((line) => line.split('\t'))
      .map(([name, small, size]) => ({
        stem: `${PROGRAMS}/${name}`,
        args: [size],
        smallArgs: [small],
      })),
    ...readdirSync(everyday)
      .filter((file) => file.endsWith('.jp'))
      .map((file) => ({ stem: `${everyday}/${file.slice(0, -3)}`, args: [], smallArgs: [] })),
  ];
}

/** With the probe, and a statement that comes after all the work. No line changes its number. */
function instrumented(original: string): string {
  const text = original.trimEnd().replace(/^(?=(class|defun|set|enum) )/m, PROBE);
  if (!text.includes('(__main__)')) return `${text}\n${LAST_STATEMENT}\n`;
  const main = `defun (__main__) do ( the-work;\n${LAST_STATEMENT}\n);`;
  const renamed = text.replace('(__main__)', '(the-work)');
  return renamed.endsWith('\n)') ? `${renamed.slice(0, -1)}${main}\n)\n` : `${renamed}\n${main}\n`;
}

/** The line whose statements are met most often, in samples from all over a run. */
function hottestLine(text: string, args: string[]): number {
  const debuggee = loadText(text);
  const target = debuggee.start({ ...capturingIo(), argv: ['program', ...args] });
  const counts = debuggee.stops.map(() => 0);
  const interest = { stops: new Map(), cells: [] };
  while (target.outcome === null) {
    target.run(target.steps + SAMPLED_STEPS, (stop) => (counts[stop]++, false));
    const limit = target.steps + STEPS_BETWEEN_SAMPLES;
    target.run(limit, null, { limit, interest, depth: -1, isWanted: () => false });
  }
  const taken = counts.map((count, stop) => (debuggee.stops[stop].takesBreakpoint ? count : 0));
  const { source, span } = debuggee.stops[taken.indexOf(Math.max(...taken))];
  return source.lineAt(span.start);
}

async function measure({ stem, args, smallArgs }: Subject, folder: string) {
  const original = readFileSync(`${stem}.jp`, 'utf8');
  const text = instrumented(original);
  const last = { line: text.split('\n').indexOf(LAST_STATEMENT) + 1 };
  const program = `${folder}/${basename(stem)}.jp`;
  writeFileSync(program, text);
  const hot = { line: hottestLine(original, smallArgs), condition: '(== (: Probe one level) 1)' };

  const python = timeProcess([PYTHON, `${stem}.py`, ...args]).seconds;
  const toTheEnd = async (dap: TimedDebugger, ...others: (typeof hot)[]) => {
    await dap.breakAt(last, ...others);
    return dap.time('continue', {}, 'breakpoint');
  };
  const plain = await TimedDebugger.with(program, args, async (dap) => {
    const forward = await toTheEnd(dap);
    const reverse = await dap.time('reverseContinue', {}, 'entry');
    return { forward, reverse, memory: dap.peakMegabytes() };
  });
  const conditional = await TimedDebugger.with(program, args, async (dap) => {
    await dap.evaluateRequest(MAKE_PROBE);
    return toTheEnd(dap, hot);
  });
  const watching = await TimedDebugger.with(program, args, async (dap) => {
    await dap.evaluateRequest(MAKE_PROBE);
    await dap.watch('(: Probe one)', 'level');
    return toTheEnd(dap);
  });
  const allowed = 4 * peakMegabytes([...JOOP, 'run', program, '--', ...args]) + 200;
  const ratios = [
    ...[plain.forward, conditional, watching].map((seconds) => seconds / python),
    plain.reverse / plain.forward,
    plain.memory / allowed,
  ];
  return { name: basename(stem), python, ratios };
}

/** Who set the label to null? */
async function findLateFault(): Promise<void> {
  const stem = `${ROOT}test/bench/debugger/late-fault`;
  const args = ['1000000'];
  const python = timeProcess([PYTHON, `${stem}.py`, ...args]).seconds;
  const rows = await TimedDebugger.with(`${stem}.jp`, args, async (dap) => {
    const forward = await dap.time('continue', {}, 'exception');
    await dap.watch('m', 'label');
    const reverse = await dap.time('reverseContinue', {}, 'data breakpoint');
    const { step, furthest } = await dap.position();
    const covered = forward * (1 - step / furthest);
    return [
      ['Continue to the exception', milliseconds(forward), `${ratio(forward / python)} CPython`],
      [
        'Reverse continue to the write',
        milliseconds(reverse),
        `${ratio(reverse / covered)} forwards`,
      ],
      ['Step back from there', milliseconds(await dap.time('stepBack')), ''],
    ];
  });
  printTable('late-fault.jp', [['move', 'time', 'ratio'], ...rows]);
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(`${tmpdir()}/joop-bench-`);
  const rows: Awaited<ReturnType<typeof measure>>[] = [];
  try {
    const only = process.env.BENCH_ONLY?.split(',');
    for (const subject of subjects()) {
      if (only?.includes(basename(subject.stem)) ?? true) rows.push(await measure(subject, folder));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const targets = ['1×', '2×', '2×', '1.5×', '1×'];
  const means = targets.map((_, at) => geometricMean(rows.map(({ ratios }) => ratios[at])));
  printTable('Continue to a breakpoint at the end, as a multiple of the time of CPython', [
    [
      ...['program', 'CPython', 'Continue', 'false condition', 'watched field'],
      ...['reverse ÷ forwards', 'memory ÷ allowed'],
    ],
    ...rows.map(({ name, python, ratios }) => [name, milliseconds(python), ...ratios.map(ratio)]),
    ['geometric mean', '', ...means.map(ratio)],
    ['target, at most', '', ...targets],
  ]);
  await findLateFault();
}
