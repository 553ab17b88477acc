import { diskTree } from '../../electron/host/system/disk';
import { debugging } from '../../shared/joopathon/debugging/debugging';
import { Session } from '../../shared/tools/debugger/session';
import type { Items, Target } from '../../shared/language/debugging';
import { MemoryTree } from '../../shared/project/memory-tree';
import type { SourceTree } from '../../shared/text/source-tree';
import { capturingIo } from './programs';

/** A session in this process, whose output can be taken back. */
export function debugFile(entry: string, input = '', files: SourceTree = diskTree) {
  const io = capturingIo(input);
  const rewind = (written: number, drawn: number) => {
    io.output = io.output.slice(0, written);
    io.drawing.length = drawn;
  };
  const session = new Session(debugging.load(entry, files, {}).debuggee!, {
    io,
    rewindable: { rewind, echo() {}, log: io.write },
    print() {},
    poll() {},
    now: () => performance.now(),
    showProgress() {},
    withTimeLimit: (_, work) => work(),
  });
  return { session, io };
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
