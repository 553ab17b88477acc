/** Other projects may depend on a library, so a rename never edits one. */
import { Refusal, type EditGroup } from '../../language/intelligence';
import { isDeclared } from '../resolver/symbols/bindings';
import type { Occurrence } from './occurrences';
import type { Project } from './project';

/** Throws if the name is a library's. An alias is the importer's own. */
export function checkOwn(use: Occurrence | undefined, project: Project): Occurrence | undefined {
  if (use?.binding === undefined) return use;
  const { binding, name } = use;
  const home = isDeclared(binding) && name.text === binding.name ? binding.module : use.module;
  const library = project.libraryOf(home.source.path);
  if (library === null) return use;
  throw new Refusal(
    `\`${name.text}\` belongs to the library \`${library.name}\`. Rename it in that library's own project.`,
  );
}

/** Throws if a library would have to change. Doubtful uses in one are left, and the question says so. */
export function sparingLibraries(groups: readonly EditGroup[], project: Project): EditGroup[] {
  return groups.flatMap((group): EditGroup[] => {
    const { question } = group;
    const homes = group.edits.map(({ source }) => project.libraryOf(source.path));
    const name = homes.find((home) => home !== null)?.name;
    if (name === undefined) return [group];
    if (question === null) {
      throw new Refusal(`The library \`${name}\` has this name too, and would have to change.`);
    }
    const edits = group.edits.filter((_, at) => homes[at] === null);
    const description = `${question.description} The library \`${name}\` is left as it is.`;
    return edits.length > 0 ? [{ question: { ...question, description }, edits }] : [];
  });
}
