/**
 * Notices when a container's items change and its size does not. To compare them all after every
 * step would make a long list crawl, so that is done only around the code that could mutate them.
 */
import { isAssigning } from '../code/families';
import { Op } from '../code/op';
import type { Machine } from '../machine/machine';
import { Node } from '../machine/node';
import { isSame } from '../runtime/comparison';
import type { Table } from '../runtime/tables';
import { Builtin, Callback, type Value } from '../runtime/values';

export interface Mutation {
  /** Absent if several items changed. */
  readonly item?: { readonly key: Value; readonly from: Value; readonly to: Value };
}

export class MutationWatch {
  /** Where on the operator stack the unfinished lists are that could mutate the container. */
  private readonly writers: number[] = [];
  /** Kept for as long as there are writers. */
  private copy: readonly Value[] = [];

  constructor(
    private readonly container: Value[] | Table,
    private readonly machine: Machine,
  ) {
    // The watch may begin inside a sort key, with the sort already under way.
    for (let at = 0; at < machine.operatorCount; at++) this.noteIfWriter(at);
  }

  /** To be called after every step that has left the size as it was. */
  check(): Mutation | null {
    const { machine, writers } = this;
    let mutation: Mutation | null = null;
    if (writers.length > 0 && writers[writers.length - 1] >= machine.operatorCount) {
      while (writers.length > 0 && writers[writers.length - 1] >= machine.operatorCount) {
        writers.pop();
      }
      const old = this.copy;
      this.copy = this.contents();
      mutation = this.compare(old, this.copy);
    }
    if (machine.node === null) this.noteIfWriter(machine.operatorCount - 1);
    return mutation;
  }

  private noteIfWriter(at: number): void {
    if (this.writers.at(-1) === at || !this.isWriter(at)) return;
    if (this.writers.push(at) === 1) this.copy = this.contents();
  }

  private isWriter(at: number): boolean {
    const { operators, operatorCount, operands, operandCount, marks } = this.machine;
    const entry = operators[at];
    if (!(entry instanceof Node)) return false;
    const { op } = entry.code;
    const given = operands.slice(marks[at], at + 1 < operatorCount ? marks[at + 1] : operandCount);
    if (isAssigning(op) && op !== Op.Delete) return given.includes(this.container as Value);
    // Any operand counts, since `map` or `apply` may be the one to call it.
    return (op === Op.Call || op === Op.Send) && this.mayMutate(given);
  }

  /** What merely resizes a container needs no watching. */
  private mayMutate(given: readonly Value[]): boolean {
    const [callee] = given;
    return given.some((value) => {
      const isMethod = value instanceof Callback;
      const builtin = isMethod ? value.method : value;
      if (!(builtin instanceof Builtin)) return false;
      if (builtin.entry.effect !== 'mutates' && builtin.entry.effect !== 'acts') return false;
      if (isMethod && value.receiver === this.container) return true;
      return value === callee ? given.includes(this.container as Value) : !isMethod;
    });
  }

  /** Of a table, its keys and then its values. */
  private contents(): Value[] {
    const { container } = this;
    return Array.isArray(container)
      ? container.slice()
      : container.keys().concat(container.values());
  }

  private compare(old: readonly Value[], now: readonly Value[]): Mutation | null {
    const differs = (value: Value, at: number): boolean => !isSame(old[at], value);
    const first = now.findIndex(differs);
    if (first < 0) return null;
    const keyCount = Array.isArray(this.container) ? 0 : now.length / 2;
    if (first < keyCount || now.findLastIndex(differs) !== first) return {};
    const key = keyCount === 0 ? first : now[first - keyCount];
    return { item: { key, from: old[first], to: now[first] } };
  }
}
