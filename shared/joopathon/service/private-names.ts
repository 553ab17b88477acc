/** Finds the names that a library can lose without changing what it does or offers. */
import { isDeclared, type Binding } from '../resolver/symbols/bindings';
import { accessorNames } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import { scan } from '../syntax/lexer/scanner';
import { Category, isNameToken } from '../syntax/lexer/token';
import { normalizeName } from '../syntax/lexer/words';
import type { Name } from '../syntax/tree';
import { Occurrences, takesKeyword, type Occurrence } from './occurrences';
import type { Project } from './project';

/**
 * The spellings that mean something private wherever they stand. One that is also public, quoted
 * or of doubtful meaning must be stored anyway, so nothing is gained by hiding its private uses.
 */
export function privateNames(modules: readonly Module[], project: Project): Set<string> {
  const occurrences = new Occurrences(project);
  const uses = new Map(modules.map((module) => [module, occurrences.in(module, () => true)]));
  const loose = looseFunctions([...uses.values()].flat(), modules, project);
  const hidden = new Set<string>();
  const kept = new Set(modules.flatMap(accessorsIn));
  const parameters = new Set<string>();
  const inStrings = new Set<string>();

  for (const [{ source }, found] of uses) {
    const byStart = new Map(found.map((use) => [use.name.start, use]));
    for (const token of scan(source)) {
      if (token.category === Category.String) inStrings.add(source.slice(token).slice(1, -1));
      if (!isNameToken(token)) continue;
      const name = normalizeName(source.slice(token));
      const use = byStart.get(token.start);
      (use?.isCertain && isPrivate(use.binding, loose) ? hidden : kept).add(name);
      if (use?.binding && takesKeyword(use.binding)) parameters.add(name);
    }
  }
  // The keys of a dict that is spread into a call find parameters by their spelling.
  for (const name of parameters) if (inStrings.has(name)) kept.add(name);
  return new Set([...hidden].filter((name) => !kept.has(name) && !name.startsWith('__')));
}

function isPrivate(binding: Binding, loose: ReadonlySet<unknown>): boolean {
  if (!isDeclared(binding) || binding.kind === 'enum-member') return false;
  if (binding.kind !== 'local') return binding.isPrivate;
  if (!takesKeyword(binding)) return true;
  const { node } = binding.scope;
  return node?.kind === 'function' && node.keyword === 'idefun' && !loose.has(node);
}

/** The nodes of those that are taken as values, and so may be called with keywords from outside. */
function looseFunctions(
  uses: readonly Occurrence[],
  modules: readonly Module[],
  project: Project,
): Set<unknown> {
  const called = new Set<Name | object>();
  for (const module of modules) {
    const { calls, members } = project.analysis(module);
    for (const { node } of calls) called.add(node.callee);
    for (const step of members.flatMap(({ node }) => node.steps)) {
      if (step.kind === 'method-call') called.add(step.name);
    }
  }
  return new Set(
    uses.flatMap(({ name, binding }) => {
      if (binding?.kind !== 'function' && binding?.kind !== 'method') return [];
      return name === binding.at || called.has(name) ? [] : [binding.node];
    }),
  );
}

/** A method guards a field by its name alone. */
function accessorsIn(module: Module): string[] {
  return module.classes
    .flatMap(({ node }) => node.vars)
    .map(({ name }) => accessorNames(name.text))
    .flatMap(({ getters, setters }) => [...getters, ...setters]);
}
