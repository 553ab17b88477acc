import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FUSE } from '../../electron/host/packager/base-facts';
import { joop, temporaryFolder } from '../support/joop';
import { findBase } from '../support/node-base';

const PROGRAM = `import sys json;
defun (depth-of n) do ( return (? (== n 0) 0 (+ 1 (depth-of (- n 1)))); );
println (: json (dumps (slice (: sys argv) 1 all))) (input) (depth-of 20000);
exit 3;`;

const BASE = findBase();
const BUILD = [
  'dist',
  'main.jp',
  '--format',
  'exe',
  ...(BASE === process.execPath ? [] : ['--node', BASE!]),
];

test.runIf(BASE)(
  'an executable runs alone, and a second build replaces it with the same bytes',
  () => {
    const cwd = temporaryFolder({ 'main.jp': PROGRAM });
    const name = process.platform === 'win32' ? 'main.exe' : 'main';
    const [first, second] = ['UTC', 'Asia/Tokyo'].map((TZ) => {
      const made = joop(BUILD, { cwd, env: { TZ } });
      expect(made).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Wrote main/) });
      return readFileSync(`${cwd}/${name}`);
    });
    expect(first.equals(second)).toBe(true);

    const moved = `${temporaryFolder()}/${name}`;
    renameSync(`${cwd}/${name}`, moved);
    const options = { input: 'é\n', encoding: 'utf8', env: { PATH: '' } } as const;
    expect(spawnSync(moved, ['--version', 'two words', ''], options)).toMatchObject({
      status: 3,
      stdout: '["--version", "two words", ""] é 20000\n',
      stderr: '',
    });
  },
  240_000,
);

test.each([
  ['#!/bin/sh\n', 'it is not a program for one system'],
  ['\x7fELF node.js/v18.20.0', 'it is not a self-contained Node'],
  [`\x7fELF node.js/v20.11.1 ${FUSE}:0`, 'it is v20.11.1, and 20.12, 22 or later is needed'],
  [`\x7fELF node.js/v20.12.0 ${FUSE}:1`, 'it holds a program already'],
  [
    `\x7fELF node.js/v20.12.0 ${FUSE}:0 "node_shared": false, "node_shared_zlib": true`,
    'it needs libraries that other computers may lack (zlib)',
  ],
  [`MZ node.js/v20.12.0 ${FUSE}:0`, 'a Node for another system must be of the running version'],
])('the base %j is refused with the reason', (content, reason) => {
  const cwd = temporaryFolder({ 'main.jp': PROGRAM });
  writeFileSync(`${cwd}/base`, content);
  expect(joop(['dist', 'main.jp', '--format', 'exe', '--node', 'base'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`cannot make an executable from base: ${reason}`),
  });
  expect(readdirSync(cwd)).toEqual(['base', 'main.jp']);
});
