/** Joopathon's imports may form no ring, so Python's modules that use each other share one file. */
import type { Node } from '../python/tree';
import { isDefinition, walk } from '../python/walk';
import { dotted, importedFrom, type PythonModule } from './modules';
import type { Program } from './program';

type Edges = (module: PythonModule) => readonly PythonModule[];

/** All that can be reached from some modules, each after those that it leads to, as far as rings allow. */
export function finishingOrder(starts: readonly PythonModule[], edges: Edges): PythonModule[] {
  const [begun, finished] = [new Set<PythonModule>(), [] as PythonModule[]];
  const visit = (module: PythonModule): void => {
    if (begun.has(module)) return;
    begun.add(module);
    edges(module).forEach(visit);
    finished.push(module);
  };
  starts.forEach(visit);
  return finished;
}

/** The groups of modules that each lead to all the others of their group. */
export function ringsOf(modules: readonly PythonModule[], edges: Edges): PythonModule[][] {
  const reach = new Map(modules.map((each) => [each, new Set(finishingOrder([each], edges))]));
  return modules
    .map((module) =>
      modules.filter((other) => reach.get(module)!.has(other) && reach.get(other)!.has(module)),
    )
    .filter((ring, at) => ring.length > 1 && ring[0] === modules[at]);
}

/** Those whose names a module's start-up code uses. */
function usedAtStart(program: Program, { body }: PythonModule): PythonModule[] {
  const used = new Set<PythonModule>();
  walk(body, (node: Node) => {
    const isPath = node.kind === 'name' || node.kind === 'attribute';
    const variable = isPath ? program.variableOf(node) : undefined;
    if (variable) used.add(program.moduleOf(variable.scope));
    return node.kind === 'class' || !isDefinition(node);
  });
  return [...used];
}

/** Those that a module imports before it defines anything. */
function importedFirst(program: Program, { body, name }: PythonModule): PythonModule[] {
  const end = body.findIndex((node) => isDefinition(node) || node.kind === 'assign');
  return (end < 0 ? body : body.slice(0, end)).flatMap((node) => {
    if (node.kind !== 'import') return [];
    const from = importedFrom(node, name);
    const names = [from, ...node.aliases.map(({ path }) => dotted(from, path))];
    return names.flatMap((each) => program.findModule(each) ?? []);
  });
}

/** An order in which each module's start-up code follows all that it uses; null if there is none. */
export function mergingOrder(
  program: Program,
  ring: readonly PythonModule[],
): PythonModule[] | null {
  const isInRing = (module: PythonModule): boolean => ring.includes(module);
  const used = new Map(ring.map((each) => [each, usedAtStart(program, each).filter(isInRing)]));
  const edges: Edges = (each) => [
    ...importedFirst(program, each).filter(isInRing),
    ...used.get(each)!,
  ];
  for (const first of ring) {
    const order = finishingOrder([first, ...ring], edges);
    if (order.every((each, at) => used.get(each)!.every((other) => order.indexOf(other) <= at)))
      return order;
  }
  return null;
}
