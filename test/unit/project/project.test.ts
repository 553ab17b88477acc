import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findEntry } from '../../../shared/project/entry';
import { formatManifest, parseManifest } from '../../../shared/project/manifest';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { findFiles } from '../../../shared/project/module-files';
import * as paths from '../../../shared/project/paths';
import { findProjectRoot } from '../../../shared/project/root';
import { Source } from '../../../shared/text/source';

describe('paths', () => {
  it('add an extension only to a name that has none, and wants one', () => {
    const names = ['a.b/main', 'v1.2', 'main.txt', 'old.7z', '.gitignore', 'LICENSE.'];
    const expected = ['a.b/main.jp', 'v1.2.jp', 'main.txt', 'old.7z', '.gitignore', 'LICENSE'];
    expect(names.map((name) => paths.withDefaultExtension(name, '.jp'))).toEqual(expected);
  });

  it.each([
    ['/a/b', '../c', '/a/c'],
    ['/', 'a/./b/', '/a/b'],
    ['/a', '../../b', '/b'],
    ['C:/', 'a', 'C:/a'],
    ['C:/a', '../..', 'C:/'],
    ['/a', 'D:/b', 'D:/b'],
    ['C:/proj', 'C:\\proj\\main.jp', 'C:/proj/main.jp'],
    ['C:/proj', 'd:\\main.jp', 'D:/main.jp'],
    ['C:/proj', '..\\lib\\a.jp', 'C:/lib/a.jp'],
    ['C:/proj', '\\lib\\a.jp', 'C:/lib/a.jp'],
    ['C:/proj', '\\\\host\\share\\a.jp', '//host/share/a.jp'],
    ['/a', 'b\\c', '/a/b\\c'],
    ['//host/share/a', '../../b', '//host/share/b'],
  ])('from %s, %s is %s', (folder, path, expected) => {
    expect(paths.resolvePath(folder, path)).toBe(expected);
  });

  it('stops at a root', () => {
    const folders = ['/a', '/', 'C:/a', 'C:/'].map(paths.folderOf);
    expect(folders).toEqual(['/', '/', 'C:/', 'C:/']);
  });

  it('relates paths by whole parts', () => {
    expect(paths.relativePath('/a/b', '/a/bc/d')).toBe('../bc/d');
    expect(paths.isInside('/a/b', '/a/bc')).toBe(false);
    expect(paths.extensionOf('/a.b/Main.JP')).toBe('.jp');
  });
});

describe('a manifest', () => {
  const parse = (text: string) => parseManifest(new Source('/joopathon.json', text));

  it('of format 1 is read and written as it was frozen', () => {
    const text = readFileSync('test/fixtures/manifest/format-1.json', 'utf8');
    const manifest = { name: 'demo', version: '1.0.0', main: 'src/start.jp' };
    expect(parse(text).manifest).toEqual(manifest);
    expect(formatManifest(manifest)).toBe(text);
  });

  it('may have non-breaking spaces and Windows paths', () => {
    expect(parse('{\u00a0"main":\u00a0"src\\\\a.jp" }').manifest?.main).toBe('src/a.jp');
  });

  it.each([
    ['', 1, 'is empty'],
    ['{ "name": "a" "main": "b" }', 15, 'a `,` is missing'],
    ['{ "name": "a", }', 16, 'a comma is left over'],
    ["{ 'name': 1 }", 3, 'double quotes'],
    ['[]', 1, 'must be an object'],
    ['{ "main": 3 }', 11, '`main` must be text'],
    ['{ "main": "../a.jp" }', 11, 'inside the project'],
    ['{ "formatVersion": 2 }', 20, 'has format 2'],
  ])('%j is refused at column %i', (text, column, cause) => {
    const { manifest, diagnostics } = parse(text);
    expect(manifest).toBeNull();
    expect(diagnostics[0].span.start + 1).toBe(column);
    expect(diagnostics[0].message).toContain(cause);
  });

  it('is refused when nested without end', () => {
    expect(parse('['.repeat(100_000)).diagnostics[0].message).toContain('too deeply');
  });
});

describe('a project', () => {
  const files = new MemoryTree({
    '/p/joopathon.json': '{ "main": "src/go.jp" }',
    '/p/src/go.jp': '',
    '/p/.git/x.jp': '',
    '/plain/main.JOOP': '',
    '/lost/joopathon.json': '{ "main": "gone.jp" }',
  });

  it('starts where its manifest says, else at main', () => {
    expect(findEntry('/p', files).entry).toBe('/p/src/go.jp');
    expect(findEntry('/plain', files).entry).toBe('/plain/main.JOOP');
    expect(findEntry('/p/src/go.jp', files).entry).toBe('/p/src/go.jp');
  });

  it('says why it has no entry', () => {
    expect(findEntry('/lost', files).diagnostics[0].message).toContain('no file `gone.jp`');
    expect(() => findEntry('/p/src', files)).toThrow('has no main.jp');
  });

  it("is rooted at the nearest manifest, else at the entry's folder", () => {
    expect(findProjectRoot('/p/src/go.jp', files)).toBe('/p');
    expect(findProjectRoot('/plain/main.JOOP', files)).toBe('/plain');
  });

  it('is searched without following a link back into itself', () => {
    const list = () => [
      { name: 'again', isFolder: true, isLink: true },
      { name: 'a.jp', isFolder: false, isLink: true },
    ];
    expect(findFiles('/p', { list, read: () => null, readBytes: () => null })).toEqual(['/p/a.jp']);
  });

  it('shows unsaved text over what is stored', () => {
    const edited = new MemoryTree({ '/p/src/go.jp': 'println', '/p/new.jp': '' }, files);
    expect(edited.read('/p/src/go.jp')?.text).toBe('println');
    expect(findFiles('/p', edited)).toEqual(['/p/new.jp', '/p/src/go.jp']);
  });
});

describe('a manifest whose `main` has an accent', () => {
  it.each([
    ['\u00e9.jp', 'e\u0301.jp'],
    ['e\u0301.jp', '\u00e9.jp'],
  ])('finds the file however the accent is stored (%#)', (main, stored) => {
    const manifest = JSON.stringify({ name: 'demo', version: '1.0.0', main });
    const files = new MemoryTree({ '/p/joopathon.json': manifest, [`/p/${stored}`]: '' });
    expect(findEntry('/p', files).entry).toBe(`/p/${stored}`);
  });
});
