import type { LanguageFinder } from '../../language/language';
import type { FoundTest, Testing } from '../../language/testing';
import { findFiles } from '../../project/module-files';
import { unlessUnreadable, type SourceTree } from '../../text/source-tree';

export interface TestFile {
  readonly path: string;
  /** Empty for a file whose errors may be hiding its tests. */
  readonly tests: readonly FoundTest[];
}

export async function testingOf(path: string, languageOf: LanguageFinder): Promise<Testing | null> {
  return (await languageOf(path)?.testing?.()) ?? null;
}

/** Every file below a folder whose language has tests. */
export function testableFiles(
  folder: string,
  files: SourceTree,
  languageOf: LanguageFinder,
): string[] {
  return findFiles(folder, files, (name) => languageOf(name)?.testing !== undefined);
}

/** Those of these files that have tests. One that is not text has none. */
export async function findTests(
  paths: readonly string[],
  files: SourceTree,
  languageOf: LanguageFinder,
): Promise<TestFile[]> {
  const found: TestFile[] = [];
  for (const path of paths) {
    const testing = await testingOf(path, languageOf);
    const source = unlessUnreadable(() => files.read(path));
    const tests = source && testing?.find(source);
    if (tests) found.push({ path, tests });
  }
  return found;
}
