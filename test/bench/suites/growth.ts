/** Loops that a careless runtime makes quadratic. Four times the rounds must take at most four times as long. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { JOOP, milliseconds, printTable, PYTHON, race, ratio, timeProcess } from '../measure';

const ROUNDS = 3;

/** The body of a loop over `i`, which works on the string `s` or the dict `d`, and its twin. */
const LOOPS: Record<string, [count: number, joopathon: string, python: string]> = {
  'length after an emoji': [
    1_000_000,
    'if (< i 1) do ( println "😀"; ); if (len s) do ( += s "ab"; );',
    'if i < 1: print("😀")\nif len(s): s += "ab"',
  ],
  'length of a string of emoji': [
    1_000_000,
    'if (len s) do ( += s "a😀"; );',
    'if len(s): s += "a😀"',
  ],
  'append, then index the end': [
    1_000_000,
    'if (!= (slice s -1) "q") do ( += s "ab"; );',
    'if s[-1] != "q": s += "ab"',
  ],
  'append emoji, then index the middle': [
    1_000_000,
    'set s (strcat s (slice s (// i 2)) "😀");',
    's += s[i // 2] + "😀"',
  ],
  'append, then endswith': [
    1_000_000,
    'if (! (: s (endswith "q"))) do ( += s "ab"; );',
    'if not s.endswith("q"): s += "ab"',
  ],
  'big ints as keys': [200_000, 'set (slice d (<< i 64)) i;', 'd[i << 64] = i'],
  'long strings as keys': [
    2000,
    'set (slice d (+ (* "x" 17000) (: (str i) (zfill 6)))) i;',
    'd["x" * 17000 + str(i).zfill(6)] = i',
  ],
};

export function run(): void {
  const folder = mkdtempSync(`${tmpdir()}/joop-growth-`);
  const commands = (count: number, joopathon: string, python: string): string[][] => {
    const path = `${folder}/${count}.jp`;
    const loop = `for i in (range ${count}) do ( ${joopathon} );`;
    writeFileSync(path, `set s "x"; set d (dict); ${loop} println (len s) (len d);`);
    const body = python.replace(/^/gm, '    ');
    const twin = `def main(s, d):\n  for i in range(${count}):\n${body}\n  print(len(s), len(d))\nmain("x", {})`;
    return [
      [...JOOP, 'run', path],
      [PYTHON, '-I', '-c', twin],
    ];
  };
  try {
    const rows = Object.entries(LOOPS).map(([name, [count, ...bodies]]) => {
      const [short, long] = [count, 4 * count].map((each) => {
        const pair = commands(each, ...bodies);
        return race(pair, ROUNDS, timeProcess(pair[1]).output);
      });
      const [ours, python] = long;
      return [
        name,
        `${4 * count}`,
        milliseconds(ours),
        ratio(ours / short[0]),
        ratio(python / ours),
      ];
    });
    printTable('Growth, whole process', [
      ['loop', 'rounds', 'joop run', 'time against a quarter as many', 'speed against CPython'],
      ...rows,
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
