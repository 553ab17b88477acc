import { link, listModuleFunctions, type Linked } from '../resolver/link';
import type { CodeNode } from '../code/program';
import type { Debugging } from '../../language/debugging';
import { linkTests } from '../testing/link-tests';
import { UnreadableFile } from '../../text/source-tree';
import { DebugProgram } from './debug-program';
import { MachineTarget } from './target';

export const debugging: Debugging = {
  load(entry, files, { functions }) {
    const linked = functions ? linkTests(entry, files) : link(entry, files);
    const { program, diagnostics } = linked;
    if (program === null) return { diagnostics, debuggee: null };
    const calls = functions?.map((name) => findFunction(linked, entry, name)) ?? null;
    const debugged = new DebugProgram(linked, program, calls);
    return {
      diagnostics,
      debuggee: { stops: debugged.stops, start: (io) => new MachineTarget(debugged, io) },
    };
  },
};

function findFunction(linked: Linked, entry: string, name: string): CodeNode {
  const named = listModuleFunctions(linked).filter((each) => each.name === name);
  const found = named.find(({ source }) => source.path === entry) ?? named[0];
  if (!found) throw new UnreadableFile(`${entry} has no function ${name}`);
  return found.node;
}
