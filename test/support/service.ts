import { intelligence } from '../../shared/joopathon/service/intelligence';
import { applyEdits } from '../../shared/joopathon/service/rename-check';
import type { EditGroup } from '../../shared/language/intelligence';
import { MemoryTree } from '../../shared/project/memory-tree';
import { isSourceFile } from '../../shared/project/module-files';

export const MAIN = '/p/main.jp';
const CURSOR = '‸';

/** One text is the main file's; several go by their paths within the project. */
export type Texts = string | Record<string, string>;

export function byPath(texts: Texts): Record<string, string> {
  const named = typeof texts === 'string' ? { 'main.jp': texts } : texts;
  return Object.fromEntries(Object.entries(named).map(([name, text]) => [`/p/${name}`, text]));
}

/** Joopathon's service over files in memory. `path` and `offset` are where a `‸` stood. */
export function openService(given: Texts) {
  const texts = byPath(given);
  const path = Object.keys(texts).find((each) => texts[each].includes(CURSOR)) ?? MAIN;
  const offset = texts[path].indexOf(CURSOR);
  texts[path] = texts[path].replace(CURSOR, '');
  const files = new MemoryTree(texts);
  const paths = () => Object.keys(texts).filter(isSourceFile);
  const service = intelligence.open({ files, folders: ['/p'], paths });
  return { service, files, texts, path, offset };
}

export function applyGroups(
  texts: Record<string, string>,
  groups: readonly Pick<EditGroup, 'edits'>[],
) {
  const edits = groups.flatMap((group) => group.edits);
  const entries = Object.entries(texts).map(([path, text]) => {
    const own = edits.filter(({ source }) => source.path === path);
    return [path, applyEdits(text, own)];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}
