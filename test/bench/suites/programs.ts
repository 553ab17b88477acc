/** Ten kernels, each beside its twins in Python, Lua and JavaScript. */
import { readFileSync } from 'node:fs';
import { PROGRAMS } from '../measure';
import { raceTwins } from '../twins';

export function run(): void {
  const sizes = readFileSync(`${PROGRAMS}/sizes.tsv`, 'utf8').trim().split('\n').slice(1);
  const programs = sizes.map((line) => {
    const [name, , size] = line.split('\t');
    const stem = `${PROGRAMS}/${name}`;
    const expected = readFileSync(`${stem}.full.out`, 'utf8');
    return { name, stem, target: `${stem}.jp`, args: [size], expected };
  });
  raceTwins(programs, ['machine', 'Lua 5.4', 'PyPy', 'JavaScript', 'LuaJIT']);
}
