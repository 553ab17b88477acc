/** Tells what a move did, by comparing the run before and after it. */
import type { Location, Target, Variable } from '../../language/debugging';
import { asCode, describeFault, listed } from '../../language/debug-wording';

const STACK_ROWS = 100;
const MOST_POPPED = 6;
const MOST_VARIABLES = 200;
const MOST_CHANGES = 2;
const LONGEST_VALUE = 24;

export type StackEntry = Pick<Variable, 'text' | 'role'>;

/** The top of a stack. */
interface StackTop {
  readonly name: string;
  /** How many entries lie beneath those given. */
  readonly hidden: number;
  readonly entries: readonly StackEntry[];
}

export interface StackDiff extends StackTop {
  /** How many of the entries on top are new. */
  readonly pushed: number;
  /** What stood in their place. */
  readonly popped: readonly StackEntry[];
}

/** Enough of a paused run to tell later what has changed since. */
export class Snapshot {
  private readonly steps: number;
  private readonly depth: number;
  private readonly isAtStatement: boolean;
  private readonly handled: Target['handled'];
  private readonly frameId: number | undefined;
  private readonly name: string;
  private readonly location: Location | null;
  private readonly stacks: readonly StackTop[];
  private readonly values = new Map<string, Variable>();

  constructor(target: Target) {
    const [frame] = target.frames(1);
    this.steps = target.steps;
    this.depth = target.depth;
    this.isAtStatement = target.stop >= 0;
    this.handled = target.handled;
    this.frameId = frame?.id;
    this.name = frame?.name ?? '';
    this.location = frame?.location ?? null;
    this.stacks = target.stacks().map(({ name, items }) => {
      const hidden = Math.max(0, items.count - STACK_ROWS);
      const entries = items.slice(hidden, items.count).map(({ text, role }) => ({ text, role }));
      return { name, hidden, entries };
    });
    for (const { items, isExpensive } of frame?.scopes() ?? []) {
      for (const variable of isExpensive ? [] : items.slice(0, MOST_VARIABLES)) {
        if (!this.values.has(variable.name)) this.values.set(variable.name, variable);
      }
    }
  }

  get line(): number | null {
    return this.location && this.location.source.lineAt(this.location.span.start);
  }

  /** What is about to run, for a sentence. */
  private get code(): string | null {
    return this.location && asCode(this.location.source.slice(this.location.span));
  }

  /** What stepping by statement has done since an earlier snapshot. */
  describeSince(before: Snapshot): string {
    const { handled } = this;
    if (handled && handled.step >= before.steps) {
      const culprit = this.frameId === before.frameId ? before.code : asCode(before.name);
      return `${culprit ?? 'The step'} raised ${describeFault(handled.fault)}`;
    }
    if (this.depth > before.depth) return `Stepped into ${asCode(this.name)}.`;
    if (this.depth < before.depth) {
      return `Left ${asCode(before.name)}, and came back to ${asCode(this.name)}.`;
    }
    if (this.name !== before.name) return `Went on to ${asCode(this.name)}.`;
    if (this.frameId !== before.frameId) return `Went on to the next call of ${asCode(this.name)}.`;
    const changed = [...this.values.values()].filter(
      ({ name, text }) => (before.values.get(name)?.text ?? text) !== text,
    );
    // An object changes with its field, and the short value says it better.
    const short = changed.filter(({ text }) => text.length <= LONGEST_VALUE);
    const changes =
      short.length > 0
        ? short
            .slice(0, MOST_CHANGES)
            .map(({ name, text }) => `${asCode(name)} is now ${asCode(text)}`)
        : changed.slice(0, 1).map(({ name }) => `${asCode(name)} has changed`);
    const { code, isAtStatement } = before;
    const ran = code && isAtStatement ? `Ran ${code}` : 'Ran on to the next statement';
    return changes.length > 0 ? `${ran}: ${listed(changes)}.` : `${ran}.`;
  }

  stacksSince(before: Snapshot | null): StackDiff[] {
    return this.stacks.map((stack, at) => compare(before?.stacks[at] ?? stack, stack));
  }
}

function compare(before: StackTop, after: StackTop): StackDiff {
  const height = after.hidden + after.entries.length;
  let kept = Math.min(height, Math.max(before.hidden, after.hidden));
  for (; kept < height; kept++) {
    const [old, now] = [before.entries[kept - before.hidden], after.entries[kept - after.hidden]];
    if (old?.text !== now.text || old.role !== now.role) break;
  }
  const popped = before.entries.slice(Math.max(0, kept - before.hidden)).slice(0, MOST_POPPED);
  return { ...after, pushed: height - kept, popped };
}
