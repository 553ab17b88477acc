/** The programs on which every rewriting tool is tried, and the means to run them from memory. */
import { readdirSync } from 'node:fs';
import { absolutePath, diskTree } from '../../../electron/host/system/disk';
import { runnableOf } from '../../../shared/joopathon/runnable';
import { Refusal } from '../../../shared/language/intelligence';
import { findEntry } from '../../../shared/project/entry';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { findFiles, isSourceFile } from '../../../shared/project/module-files';
import { baseName, folderOf, relativePath } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import { RUN_CASES } from '../../support/conformance';
import { capturingIo, linkFile } from '../../support/programs';

type Files = Record<string, string>;

/** A program's files, with its entry as `main.jp`. */
export function textsOf(entry: string): Files {
  const read = (path: string) => diskTree.read(path)!.text;
  if (baseName(entry) !== 'main.jp') return { 'main.jp': read(entry) };
  const folder = folderOf(entry);
  const paths = findFiles(folder, diskTree, (name) => isSourceFile(name) || name === MANIFEST_NAME);
  return Object.fromEntries(paths.map((path) => [relativePath(folder, path), read(path)]));
}

const EXAMPLES = absolutePath(`${import.meta.dirname}/../../../examples`);

const examples = readdirSync(EXAMPLES)
  .map((name) => ({ name, entry: `${EXAMPLES}/${name}/main.jp`, input: 'look\neast\nquit\n' }))
  .filter(({ entry }) => diskTree.readBytes(entry) !== null);

/** Those that recurse to the limit take too long to be run again and again. */
export const SAMPLES = [...RUN_CASES, ...examples]
  .filter(({ name }) => !/^recursion-(deep|runaway)/.test(name))
  .map(({ name, entry, input }) => {
    return { name, input, files: textsOf(entry) };
  });

/** What a program prints, how much it draws and how it ends. Its chance and time are fixed. */
export function outputOf(texts: Files, input = '', entry?: string): string {
  const files = new MemoryTree(texts);
  const program = linkFile(entry ?? findEntry('/p', files).entry!, files);
  const io = Object.assign(capturingIo(input), { entropy: () => 1, sleep: () => {} });
  const { exitCode } = runnableOf(program).run(io);
  return `${io.output}${io.drawing.length} strokes, status ${exitCode}`;
}

export function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
