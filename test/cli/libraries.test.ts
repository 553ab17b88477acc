import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Files } from '../support/folders';
import { joop, temporaryFolder } from '../support/joop';

const FIXTURES = join(__dirname, '../fixtures/libraries');
const OUTPUT = 'base starts\n3000 12 metres\n8 2 far\n(lyst 2 4)\n';

const manifest = (libraries: object) => JSON.stringify({ libraries }, null, 2);
const headings = (text: string) => text.split('\n').filter((line) => /^\S/.test(line));

function sample() {
  const top = temporaryFolder({});
  cpSync(join(FIXTURES, 'projects'), top, { recursive: true });
  const inApp = (...args: string[]) => joop(args, { cwd: join(top, 'app') });
  const use = (path: string) =>
    writeFileSync(join(top, 'app/joopathon.json'), manifest({ units: path }));
  return { top, inApp, use };
}

describe('a library that is a folder', () => {
  it('is found by run, check, test, the console and the packager', () => {
    const { top, inApp } = sample();
    expect(inApp('run')).toEqual({ status: 0, stdout: OUTPUT, stderr: '' });
    expect(inApp('check')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(inApp('test').stdout).toContain('1 passed');
    const input = 'from (: units length) import km;\n(km 2)\n';
    expect(joop(['repl'], { cwd: join(top, 'app'), input }).stdout).toContain('2000');
    expect(inApp('build', '-o', 'app.jpbc').status).toBe(0);
    rmSync(join(top, 'units'), { recursive: true });
    expect(inApp('run', 'app.jpbc').stdout).toBe(OUTPUT);
  });

  it('does not lend its own libraries to the project', () => {
    const { top, inApp } = sample();
    writeFileSync(join(top, 'app/main.jp'), 'import (: base scale);');
    expect(inApp('run').stderr).toContain('there is no module `base/scale`');
  });
});

describe('a library that is byte code', () => {
  it('runs alone as its source did, and holds no private name, comment or test', () => {
    const { top, inApp, use } = sample();
    expect(inApp('build', '--library', '../units', '-o', '../units.jpbc').status).toBe(0);
    expect(readFileSync(join(top, 'units.jpbc'), 'latin1')).not.toMatch(/secret/i);
    for (const name of ['units', 'base']) rmSync(join(top, name), { recursive: true });
    use('../units.jpbc');
    expect(inApp('run')).toEqual({ status: 0, stdout: OUTPUT, stderr: '' });
    expect(inApp('check')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(inApp('run', '../units.jpbc').stderr).toContain('it is a library, not a program');
  });

  it('is read in format 1, and refused once it is damaged or newer', () => {
    const { top, inApp, use } = sample();
    const bytes = readFileSync(join(FIXTURES, 'format-1.jpbc'));
    const runWith = (content: Uint8Array) => {
      writeFileSync(join(top, 'units.jpbc'), content);
      return inApp('run');
    };
    use('../units.jpbc');
    expect(runWith(bytes).stdout).toBe(OUTPUT);
    expect(runWith(bytes.subarray(0, -1)).stderr).toMatch(/^joopathon.json:3:14: .*is damaged/);
    expect(runWith(bytes.fill(2, 4, 5)).stderr).toContain('needs a newer version');
  });
});

it.each<[object, Files, string]>([
  [
    { u: '../no' },
    {},
    '3:10: error: the library `u` is missing: there is no folder or file `../no`',
  ],
  [{ u: 1 }, {}, '3:10: error: the library `u` needs a path in double quotes'],
  [{ math: '../u' }, {}, '3:5: error: the library `math` clashes with a built-in module'],
  [
    { main: '../u' },
    {},
    "3:5: error: the library `main` clashes with the project's module of that name",
  ],
  [{ 'a b': '../u' }, {}, '3:5: error: `a b` is not a name that an import can spell'],
  [
    { u: '../u' },
    { 'u/joopathon.json': manifest({ app: '../app' }) },
    '3:10: error: library cycle: this project → u → this project',
  ],
])('names the line of the manifest for %j', (libraries, files, message) => {
  const app = { 'app/joopathon.json': manifest(libraries), 'app/main.jp': '' };
  const cwd = join(temporaryFolder({ ...app, 'u/m.jp': '', ...files }), 'app');
  for (const command of ['run', 'check']) {
    const { status, stderr } = joop([command], { cwd });
    expect([status, headings(stderr)[0]]).toEqual([1, `joopathon.json:${message}`]);
  }
});
