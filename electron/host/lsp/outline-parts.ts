import { ProgressType } from 'vscode-languageserver';
import type { ClassBrowserNode, ModuleOutline } from '../../../shared/protocol/lsp';

/** A page reads about so many definitions in a few milliseconds. */
const NODES_PER_PART = 300;

export const OUTLINE_PARTS = new ProgressType<ModuleOutline[]>();

function sizeOf({ children }: ClassBrowserNode): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

/** Cuts outlines into parts of about one size, between the definitions at the top of a file. */
export function inParts(outlines: readonly ModuleOutline[]): ModuleOutline[][] {
  const parts: ModuleOutline[][] = [];
  let room = 0;
  const begin = (outline: ModuleOutline): ClassBrowserNode[] => {
    if (room <= 0) {
      parts.push([]);
      room = NODES_PER_PART;
    }
    const nodes: ClassBrowserNode[] = [];
    parts.at(-1)!.push({ ...outline, nodes });
    return nodes;
  };
  for (const outline of outlines) {
    room--;
    let nodes = begin(outline);
    for (const node of outline.nodes) {
      if (room <= 0) nodes = begin(outline);
      nodes.push(node);
      room -= sizeOf(node);
    }
  }
  return parts;
}
