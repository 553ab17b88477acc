import { diskTree } from '../../electron/host/system/disk';
import { debugging } from '../../shared/joopathon/debugging/debugging';
import { Session } from '../../shared/tools/debugger/session';
import type { Environment } from '../../shared/tools/debugger/environment';
import type { DrawCommand } from '../../shared/world/draw-command';
import type { Io } from '../../shared/world/io';
import type { Debuggee, Items, Target } from '../../shared/language/debugging';
import { MemoryTree } from '../../shared/project/memory-tree';
import type { SourceTree } from '../../shared/text/source-tree';
import { capturingIo } from './programs';

/** A session in this process, whose output can be taken back. */
export function debugIn(debuggee: Debuggee, world: Io, overrides: Partial<Environment> = {}) {
  const io = Object.assign(world, { output: '', drawing: [] as DrawCommand[] });
  io.write = io.writeError = (text) => void (io.output += text);
  io.draw = (command) => void io.drawing.push(command);
  const rewind = (written: number, drawn: number) => {
    io.output = io.output.slice(0, written);
    io.drawing.length = drawn;
  };
  const session = new Session(debuggee, {
    io,
    rewindable: { rewind, echo() {}, log: io.write },
    print() {},
    poll() {},
    now: () => performance.now(),
    showProgress() {},
    withTimeLimit: (_, work) => work(),
    ...overrides,
  });
  return { session, io };
}

export function debugFile(entry: string, input = '', files: SourceTree = diskTree) {
  return debugIn(debugging.load(entry, files, {}).debuggee!, capturingIo(input));
}

export function loadText(text: string) {
  return debugging.load('/main.jp', new MemoryTree({ '/main.jp': text }), {}).debuggee!;
}

export function debugText(text: string, input = '') {
  return debugFile('/main.jp', input, new MemoryTree({ '/main.jp': text }));
}

function unfold(items: Items | undefined, levels: number): unknown {
  return items
    ?.slice(0, 40)
    .map(({ name, text, items }) => [name, text, levels > 0 && unfold(items, levels - 1)]);
}

/** What a user could see of the innermost frames, and of the heap that they reach. */
export function stateOf(target: Target) {
  return {
    steps: target.steps,
    depth: target.depth,
    fault: target.fault,
    stacks: target
      .stacks()
      .map(({ items }) => [
        items.count,
        items.slice(Math.max(0, items.count - 40), items.count).map(({ text }) => text),
      ]),
    frames: target.frames(4).map((frame) => ({
      name: frame.name,
      span: frame.location?.span,
      computed: frame.computed?.(),
      scopes: frame.scopes().map(({ name, items }) => [name, unfold(items, 2)]),
    })),
  };
}
