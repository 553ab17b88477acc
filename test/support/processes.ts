import { execFileSync } from 'node:child_process';

interface Listed {
  id: number;
  parent: number;
  command: string;
}

function livingProcesses(): Listed[] {
  const table = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([id, parent, , ...words]) => ({ id: +id, parent: +parent, command: words.join(' ') }));
}

/** The ids of a process's children, their children and so on, whose command has this text in it. */
export function descendantsOf(ancestor: number, text = ''): number[] {
  const all = livingProcesses();
  const family = all.filter(({ parent }) => parent === ancestor);
  for (const { id } of family) family.push(...all.filter(({ parent }) => parent === id));
  return family.filter(({ command }) => command.includes(text)).map(({ id }) => id);
}

export function stillAlive(ids: number[]): number[] {
  const living = new Set(livingProcesses().map(({ id }) => id));
  return ids.filter((id) => living.has(id));
}
