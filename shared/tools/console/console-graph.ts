import type { ConsoleSession } from '../../language/console';
import { EMPTY_GRAPH, graphOf, type ObjectGraph, type Opening } from '../objects/object-graph';

/** The console's variables, and the objects that they lead to. */
export function consoleGraph(session: ConsoleSession, openings: readonly Opening[]): ObjectGraph {
  const variables = session.variables?.() ?? [];
  if (variables.length === 0) return EMPTY_GRAPH;
  const frame = { key: 'console', name: 'Console', isChosen: true, variables };
  return { ...EMPTY_GRAPH, ...graphOf([frame], openings) };
}
