import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskTree } from '../../electron/host/system/disk';
import { surveyTarget } from '../../shared/packaging/survey';
import type { Files } from '../support/folders';
import { temporaryFolder } from '../support/joop';

function project(assets: string[], files: Files) {
  return temporaryFolder({ 'joopathon.json': JSON.stringify({ assets }), 'main.jp': '', ...files });
}

function survey(root: string) {
  const { assets, diagnostics } = surveyTarget(root, diskTree);
  const messages = diagnostics.map(({ message }) => message);
  return { paths: assets.map(({ path }) => path).join(' '), messages };
}

describe('patterns', () => {
  const names = 'a.txt d/.h d/.DS_Store d/a.txt d/b.png d/e/[c].txt d/m.jp d/.git/x'.split(' ');
  const files = Object.fromEntries(names.map((name) => [name, '']));

  test.each([
    ['d/**', 'd/.h d/a.txt d/b.png d/e/[c].txt'],
    ['d/', 'd/.h d/a.txt d/b.png d/e/[c].txt'],
    ['*.txt', 'a.txt'],
    ['**/*.txt', 'a.txt d/a.txt d/e/[c].txt'],
    ['**/**/**/**/?.png', 'd/b.png'],
    ['.\\d\\[a-b].*', 'd/a.txt d/b.png'],
    ['d/e/[c].txt', 'd/e/[c].txt'],
    ['d/*.jp d/.git', 'd/.git/x d/m.jp'],
    ['d !**/*.txt !d/.h d/a.txt', 'd/a.txt d/b.png'],
  ])('%s', (patterns, paths) => {
    expect(survey(project(patterns.split(' '), files))).toEqual({ paths, messages: [] });
  });

  test.each(['/etc/*', 'd/../../x', 'C:\\x', '!../x'])('%s is refused', (pattern) => {
    expect(survey(project([pattern], files)).messages).toEqual([
      `the pattern \`${pattern}\` leads out of the project's folder`,
    ]);
  });

  test.skipIf(process.platform === 'win32').each([
    ['d/**', ['d/file', 'd/folder']],
    ['d/folder/x', ['d/folder']],
    ['d/** !d/f*', []],
  ])('%s follows no link', (patterns, links) => {
    const outside = temporaryFolder({ x: '' });
    const root = project(patterns.split(' '), { 'd/a': '' });
    symlinkSync(outside, `${root}/d/folder`);
    symlinkSync(`${outside}/x`, `${root}/d/file`);
    const { paths, messages } = survey(root);
    expect(paths).not.toContain('d/f');
    expect(messages.map((message) => /`(.*)` is a link/.exec(message)?.[1])).toEqual(links);
  });
});

test('a broken manifest does not drop its assets in silence', () => {
  const root = project([], { 'joopathon.json': '{ "assets": ["a"], }' });
  expect(survey(`${root}/main.jp`).messages).toEqual([expect.stringContaining('not valid JSON')]);
});

const KEY = ['-----BEGIN RSA', 'PRIVATE KEY-----'].join(' ');

test.each([
  ['.env.local', '', 'by its name'],
  ['d/id_ed25519', '', 'by its name'],
  ['server.key', '', 'by its name'],
  ['aws-credentials.json', '', 'by its name'],
  ['a.pem', KEY, 'a private key'],
  ['utf-16.txt', Buffer.from(`\ufeff${KEY}`, 'utf16le'), 'a private key'],
  ['a.txt', `id AKIA${'A2'.repeat(8)}`, 'an access key'],
  ['a.txt', `ghp_${'a1'.repeat(18)}`, 'an access token'],
  ['a.ini', 'db = postgres://ann:hunter2@localhost/a', 'an address with a password'],
  ['a.json', '{ "api_key": "0a1b2c3d4e" }', 'a password or a token'],
  ['.env.example', 'PASSWORD=\n', null],
  ['a.pem', '-----BEGIN CERTIFICATE-----', null],
  ['tokens.txt', '{ "password": "Your password", "key": "level-1-door" }', null],
  ['secret-level.png', 'The secret: nobody knows. A risk-free-and-very-long-name-2.', null],
])('%s with %s is a secret: %s', (name, content, cause) => {
  const { messages } = survey(project([name], { [name]: content }));
  expect(messages).toEqual(cause === null ? [] : [expect.stringMatching(`secret.*${cause}$`)]);
});

test.each([
  ['? (open "d/out.txt");', '`d/out.txt` is a file of the project but no asset'],
  ['? (read "./plain");', '`./plain` is a file'],
  ['? (read "plain");', '`plain` is a file'],
  ['defun (f (= path "d/out.txt")) do ();', '`d/out.txt` is a file'],
  ['? (read (strcat "e/" "x"));', '`e/` is a folder'],
  ['? (read (join "e" "x"));', '`e` is a folder'],
  ['? (read "d/in.txt");', 'this reads `d/in.txt` from the folder where the program is run'],
  ['? (resource "d/IN.txt");', 'there is no asset `d/IN.txt`'],
  ['? (resource "d/in.txt"); ? (resource (strcat "d/" "in.txt"));', null],
  ['? (open "d/out.txt" "w"); write "d/out.txt" ""; ? (read "missing.txt");', null],
  ['println "plain" "e" "main.jp" "." "/" ".." "";', null],
])('%s warns: %s', (code, start) => {
  const files = { 'd/in.txt': '', 'd/out.txt': '', 'e/x': '', plain: '' };
  const main = `from files import read write join resource; ${code}`;
  const { messages } = survey(project(['d/in.txt'], { ...files, 'main.jp': main }));
  expect(messages).toEqual(start === null ? [] : [expect.stringContaining(start)]);
});
