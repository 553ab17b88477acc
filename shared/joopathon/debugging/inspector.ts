import type {
  Evaluation,
  EvaluationLimits,
  Items,
  Shown,
  Variable,
} from '../../language/debugging';
import { isHiddenSlot, ITEMS_SLOT } from '../code/comprehensions';
import type { Frame } from '../machine/entries';
import { MachineGenerator } from '../machine/generators';
import { MachineClosure } from '../machine/machine-runtime';
import { isSpelledOut, itemExpression, KEY_LENGTH } from '../objects/item-expressions';
import { hasIdentity, UNNUMBERED, withoutNumber, type NumberLabels } from '../objects/labels';
import { childrenOf, type Child } from '../objects/library-children';
import { ClassValue, type FieldMember } from '../runtime/classes';
import { LibraryObject } from '../runtime/library-object';
import { isStr, textOf } from '../runtime/strings';
import { Dict, Table } from '../runtime/tables';
import { typeName } from '../runtime/type-name';
import { Callback, Instance, Pair, sequenceItems, type Value } from '../runtime/values';
import { isVariant } from '../runtime/variants';
import { fieldCell, itemCell, localCell, sharedCell } from './cells';
import type { DebugRuntime } from './debug-runtime';
import { evaluate } from './evaluate';
import { fullText } from './full-text';
import { previewGenerator } from './generator-preview';

const PREVIEW_LENGTH = 100;
const LONGEST_PLAIN_TEXT = 10_000;

/** How a value was reached, which is how its items can be named and watched. */
type Identity = Pick<Variable, 'name' | 'fullName' | 'expression' | 'cell'>;

/** Shows values, as they are reached from one frame. */
export class Inspector {
  constructor(
    private readonly runtime: DebugRuntime,
    private readonly frame: Frame,
    /** The objects that were opened on the way here, the outermost first. */
    private readonly around: readonly Value[] = [],
  ) {}

  evaluate(text: string, limits: EvaluationLimits, write?: (value: Value) => void): Evaluation {
    const result = evaluate(this.runtime, this.frame, write ? withoutNumber(text) : text, limits);
    if (result.kind !== 'value') return result;
    write?.(result.value);
    // Statements cannot stand inside the expression for an item.
    const identity = { name: text, expression: write || text.includes(';') ? undefined : text };
    return { kind: 'value', value: this.showResult(result.value, identity), isTrue: result.isTrue };
  }

  show(value: Value, identity?: Identity): Shown {
    return { ...this.detailsOf(value, identity), text: this.textOf(value) };
  }

  /** Each call of a method binds it anew, which must not use up a number each time. */
  showOperand(value: Value): Shown {
    if (!(value instanceof Callback)) return this.show(value);
    return { ...this.detailsOf(value), text: this.previewOf(value, UNNUMBERED) };
  }

  /** Its text waits until it is read, since no number is given while an evaluation is under way. */
  private showResult(value: Value, identity: Identity): Shown {
    const details = this.detailsOf(value, identity);
    const plainText = details.plainText ?? this.previewOf(value, UNNUMBERED);
    const numberedText = (): string => this.textOf(value, true);
    return {
      ...details,
      plainText,
      get text() {
        return numberedText();
      },
    };
  }

  private detailsOf(value: Value, identity?: Identity): Omit<Shown, 'text'> {
    const { runtime, frame, around } = this;
    const items = hasIdentity(value)
      ? new Inspector(runtime, frame, [...around, value]).itemsOf(value, identity)
      : this.itemsOf(value, identity);
    return {
      fullText: (limit) =>
        fullText(value, limit, (object) =>
          this.fieldMembers(object.type).map(([name, { slot }]) => [name, object.get(slot)]),
        ),
      plainText: isStr(value) ? plainTextOf(textOf(value)) : undefined,
      type: typeName(value),
      items: items && items.count > 0 ? items : undefined,
      isIndexed: value instanceof Table || sequenceItems(value) !== null,
    };
  }

  variable(identity: Identity, value: Value, write?: (value: Value) => void): Variable {
    const assign: Variable['assign'] =
      write && ((text, limits) => this.evaluate(text, limits, write));
    return { ...this.show(value, identity), ...identity, assign };
  }

  /** `isInScope` says whether their names mean them in this inspector's frame. */
  slotsOf(frame: Frame, isInScope: boolean): Variable[] {
    const { slots, closure } = frame;
    return closure.code.slots.flatMap(({ name }, slot) => {
      // A comprehension's cursor shows on the operand stack, and what it has made so far here.
      if (isHiddenSlot(name))
        return name === ITEMS_SLOT ? [] : this.variable({ name }, slots[slot]);
      const expression = isInScope ? name : undefined;
      const identity = { name, expression, cell: localCell(frame, slot) };
      return this.variable(identity, slots[slot], (value) => (slots[slot] = value));
    });
  }

  /** The variables of the functions around a lambda, but for those that an inner one hides. */
  capturedBy({ outer, code }: MachineClosure, isInScope: boolean): Variable[] {
    const seen = new Set(code.slots.map(({ name }) => name));
    const captured: Variable[] = [];
    for (let frame = outer; frame !== null; frame = frame.closure.outer) {
      const slots = this.slotsOf(frame, isInScope).filter(({ name }) => !isHiddenSlot(name));
      captured.push(...slots.filter(({ name }) => !seen.has(name) && seen.add(name)));
    }
    return captured;
  }

  /** `owner` is an expression for the object, if there is one. */
  fieldsOf(object: Instance, owner: string | undefined): Variable[] {
    return this.fieldMembers(object.type).map(([name, { slot, isPrivate, isGuarded }]) => {
      const isReadable = owner !== undefined && (!isPrivate || owner === 'self');
      const expression = isReadable ? `(: ${owner} ${name})` : undefined;
      const identity = { name, expression, cell: fieldCell(this.runtime, object, slot) };
      return {
        ...this.variable(identity, object.get(slot), (value) => object.set(slot, value)),
        access: isPrivate ? 'private' : isGuarded ? 'guarded' : 'public',
      };
    });
  }

  classVariablesOf(type: ClassValue): Variable[] {
    const { runtime } = this;
    return [...type.members].flatMap(([number, member]) => {
      const name = runtime.program.names[number];
      if (member.kind === 'constant') return [this.variable({ name }, member.value)];
      if (member.kind !== 'shared') return [];
      const cell = sharedCell(runtime, member, number);
      return [this.variable({ name, cell }, member.value, (value) => (member.value = value))];
    });
  }

  private itemIdentity(name: string, key: Value, container: Identity | undefined): Identity {
    if (container === undefined) return { name };
    const { expression, cell } = container;
    return {
      name,
      fullName: itemExpression(container.fullName ?? container.name, key),
      expression: expression && isSpelledOut(key) ? itemExpression(expression, key) : undefined,
      cell: cell && itemCell(this.runtime, cell, key),
    };
  }

  private fieldMembers(type: ClassValue): [name: string, member: FieldMember][] {
    return [...type.members].flatMap(([number, member]) =>
      member.kind === 'field' ? [[this.runtime.program.names[number], member]] : [],
    );
  }

  private textOf(value: Value, mayBeTemporary = false): string {
    const { labels } = this.runtime;
    if (hasIdentity(value) && this.around.includes(value)) return labels.cycleTo(value);
    return labels.prefixOf(value, mayBeTemporary) + this.previewOf(value, labels);
  }

  private previewOf(value: Value, labels: NumberLabels): string {
    if (value instanceof MachineGenerator) return previewGenerator(value, this.runtime.debugged);
    if (value instanceof Instance) return this.previewObject(value, labels);
    return labels.preview(value, PREVIEW_LENGTH);
  }

  /** The variables of its frame, unless that has ended or is the library's. */
  private generatorItems({ frame, state, delegate }: MachineGenerator): Items | undefined {
    if (state === 'finished' || frame.closure.code.isLibrary) return undefined;
    const extras = Object.entries({ self: frame.self, 'yield from': delegate }).filter(
      ([, value]) => value !== null,
    );
    const own = frame.closure.code.slots.filter(({ name }) => name !== ITEMS_SLOT).length;
    return lazily(own + extras.length + countCaptured(frame.closure), () => [
      ...extras.map(([name, value]) => this.variable({ name }, value)),
      ...this.slotsOf(frame, false),
      ...this.capturedBy(frame.closure, false),
    ]);
  }

  /** Such as `<Point #1 x=1 y=2>`. */
  private previewObject(object: Instance, labels: NumberLabels): string {
    let text = `<${labels.nameOf(object)}`;
    for (const [name, { slot }] of this.fieldMembers(object.type)) {
      if (text.length > PREVIEW_LENGTH - 20) return `${text} …>`;
      text += ` ${name}=${labels.preview(object.get(slot), 24, [object])}`;
    }
    return `${text}>`;
  }

  private itemsOf(value: Value, identity?: Identity): Items | undefined {
    const sequence = sequenceItems(value);
    const fields = isVariant(value) ? value.children?.() : undefined;
    if (fields) return this.childItems([...fields]);
    if (sequence) return this.sequenceItems(sequence, Array.isArray(value), identity);
    if (value instanceof Table) return this.tableItems(value, identity);
    if (value instanceof Instance) {
      return lazily(value.type.initialSlots.length, () =>
        this.fieldsOf(value, identity?.expression),
      );
    }
    if (value instanceof MachineGenerator) return this.generatorItems(value);
    if (value instanceof LibraryObject) return this.childItems(childrenOf(value));
    if (value instanceof Pair) {
      return lazily(2, () => [
        this.variable({ name: 'car' }, value.head, (head) => (value.head = head)),
        this.variable({ name: 'cdr' }, value.tail, (tail) => (value.tail = tail)),
      ]);
    }
    if (value instanceof Callback)
      return lazily(1, () => [this.variable({ name: 'self' }, value.receiver)]);
    if (value instanceof ClassValue) {
      const kinds = [...value.members.values()].map(({ kind }) => kind);
      const count = kinds.filter((kind) => kind === 'shared' || kind === 'constant').length;
      return lazily(count, () => this.classVariablesOf(value));
    }
    if (value instanceof MachineClosure) {
      return lazily(countCaptured(value), () => this.capturedBy(value, false));
    }
    return undefined;
  }

  private childItems(children: readonly Child[]): Items {
    return lazily(children.length, () =>
      children.map(([name, child]) => this.variable({ name }, child)),
    );
  }

  private sequenceItems(items: readonly Value[], isList: boolean, identity?: Identity): Items {
    const itemAt = (item: Value, index: number): Variable =>
      this.variable(
        this.itemIdentity(String(index), index, identity),
        item,
        isList ? (value) => ((items as Value[])[index] = value) : undefined,
      );
    return {
      count: items.length,
      slice: (start, end) => items.slice(start, end).map((item, at) => itemAt(item, start + at)),
    };
  }

  private tableItems(table: Table, identity?: Identity): Items {
    const slice = (start: number, end: number): Variable[] => {
      const page: Variable[] = [];
      let index = 0;
      for (let at = table.placeFrom(0); at >= 0 && index < end; at = table.placeFrom(at + 2)) {
        if (index++ < start) continue;
        const [key, stored, item] = [table.keyAt(at), table.storedKeyAt(at), table.valueAt(at)];
        page.push(
          table instanceof Dict
            ? this.variable(
                this.itemIdentity(keyName(key, index - 1, this.runtime.labels), key, identity),
                item,
                (value) => table.set(stored, value),
              )
            : this.variable({ name: String(index - 1) }, key),
        );
      }
      return page;
    };
    return { count: table.size, slice };
  }
}

function plainTextOf(text: string): string {
  return text.length > LONGEST_PLAIN_TEXT ? `${text.slice(0, LONGEST_PLAIN_TEXT)}…` : text;
}

/** A client sets an item by its name, so keys that may look alike are told apart by their place. */
function keyName(key: Value, index: number, labels: NumberLabels): string {
  const text = labels.preview(key, KEY_LENGTH);
  return isSpelledOut(key) ? text : `${text} [${index}]`;
}

/** Nothing is made before it is asked for, so a cycle is followed only as far as the user goes. */
function lazily(count: number, list: () => Variable[]): Items {
  return { count, slice: (start, end) => list().slice(start, end) };
}

function countCaptured({ outer, code }: MachineClosure): number {
  const names = new Set(code.slots.map(({ name }) => name));
  for (let frame = outer; frame !== null; frame = frame.closure.outer) {
    for (const { name } of frame.closure.code.slots) if (!isHiddenSlot(name)) names.add(name);
  }
  return names.size - code.slots.length;
}
