import { describe, expect, it } from 'vitest';
import type { Files } from '../support/folders';
import { joop, temporaryFolder } from '../support/joop';

const check = (files: Files, ...args: string[]) =>
  joop(['check', ...args], { cwd: temporaryFolder(files) });
const headings = (text: string) => text.split('\n').filter((line) => /^\S/.test(line));

describe('joop check', () => {
  it('says nothing of a sound program, and does not run it', () => {
    expect(check({ 'main.jp': 'println 1;' })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('reports every module once, however many targets import it', () => {
    const files = { 'a.jp': 'from c import all; f;', 'b.jp': 'from c import all;', 'c.jp': 'g;' };
    const { status, stderr } = check(files, 'a.jp', 'b.jp');
    expect(status).toBe(1);
    expect(headings(stderr)).toEqual([
      'c.jp:1:1: error: `g` is not declared',
      'a.jp:1:20: error: `f` is not declared',
    ]);
  });

  it('succeeds with warnings, which a run does not print', () => {
    const cwd = temporaryFolder({ 'main.jp': 'import math;' });
    const { status, stderr } = joop(['check'], { cwd });
    expect([status, ...headings(stderr)]).toEqual([
      0,
      'main.jp:1:8: warning: `math` is imported, but never used',
    ]);
    expect(joop(['run'], { cwd }).stderr).toBe('');
  });

  it('reports the files of a project that its entry does not import', () => {
    const files = {
      'joopathon.json': '{}',
      'main.jp': 'println 1;',
      'lib.jp': 'defun (f) do ();',
      'tests/lib-test.jp': 'from lib import f; defun (test-f) do ( f; g; );',
      'inner/joopathon.json': '{}',
      'inner/main.jp': 'h;',
    };
    const { status, stderr } = check(files);
    expect([status, ...headings(stderr)]).toEqual([
      1,
      'tests/lib-test.jp:1:43: error: `g` is not declared',
    ]);
    expect(check(files, 'main.jp').status).toBe(0);
  });

  it('lets such a file import from its own folder, if there is no manifest', () => {
    const files = { 'main.jp': '', 'x/a.jp': 'from b import f; f;', 'x/b.jp': 'defun (f) do ();' };
    expect(check(files)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('lets it import from the folder of a program in between', () => {
    const files = {
      'main.jp': '',
      'x/main.jp': 'from (: geo a) import g; g;',
      'x/geo/a.jp': 'from (: geo b) import f; defun (g) do ( f; );',
      'x/geo/b.jp': 'defun (f) do ();',
    };
    expect(check(files)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('does not take a manifest for a program that is all comment', () => {
    const cwd = temporaryFolder({ 'joopathon.json': '{}', 'main.jp': 'println 1;' });
    for (const command of ['check', 'run', 'build']) {
      expect(joop([command, 'joopathon.json'], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('give the folder'),
      });
    }
  });

  it('passes over the byte code that lies in a project', () => {
    const files = { 'main.jp': '', 'old.jpbc': 'damaged' };
    expect([check(files).status, check(files, '--syntax-only').status]).toEqual([0, 0]);
  });

  it('with --syntax-only, reads every file of a project and resolves no name', () => {
    const { stderr } = check({ 'main.jp': 'nope;', 'other.jp': 'println (+ 1);' }, '--syntax-only');
    expect(headings(stderr).map((line) => line.split(':')[0])).toEqual(['other.jp']);
  });

  it('writes JSON with columns in code points', () => {
    const { status, stdout } = check({ 'main.jp': 'println "😀" True;' }, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { severity: 'error', path: 'main.jp', line: 1, column: 13, endColumn: 17 },
    ]);
  });

  it('names the place and the cause in a bad manifest', () => {
    const { status, stderr } = check({ 'joopathon.json': '{\n  "main": 1\n}' });
    expect(status).toBe(1);
    expect(stderr).toContain('joopathon.json:2:11: error: `main` must be text');
  });

  it('warns of the keys of a manifest that have no effect', () => {
    const manifest = '{ "mian": "a.jp",\n"name": "a", "name": "b" }';
    const { status, stderr } = check({ 'joopathon.json': manifest, 'main.jp': '' });
    expect([status, ...headings(stderr)]).toEqual([
      0,
      'joopathon.json:1:3: warning: `mian` is not a key of a manifest, so it is ignored',
      'joopathon.json:2:1: warning: `name` is given again below, so this one is ignored',
    ]);
    expect(stderr).toContain('did you mean `main`?');
  });

  it('gives that warning also where it explains why there is no entry', () => {
    const { status, stderr } = check({ 'joopathon.json': '{ "entry": "a.jp" }', 'a.jp': '' });
    expect([status, ...headings(stderr)]).toEqual([
      1,
      'joopathon.json:1:1: error: the project has no `main.jp`, and its manifest names no other entry',
      'joopathon.json:1:3: warning: `entry` is not a key of a manifest, so it is ignored',
    ]);
  });

  it('goes on past a target that cannot be read, and exits with 2', () => {
    const { status, stderr } = check({ 'a.jp': 'f;' }, 'gone.jp', 'a.jp');
    expect(status).toBe(2);
    expect(headings(stderr)).toHaveLength(2);
  });
});
