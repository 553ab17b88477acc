import type { HeapObject, Signature, Slot } from '../../language/objects';
import { mayUse } from '../code/access';
import { GENERATOR_NAME, isHiddenSlot, ITEMS_SLOT } from '../code/comprehensions';
import type { Frame } from '../machine/entries';
import { MachineGenerator } from '../machine/generators';
import { MachineClosure, type MachineRuntime } from '../machine/machine-runtime';
import type { ClassValue, MethodMember } from '../runtime/classes';
import { LibraryObject } from '../runtime/library-object';
import { preview } from '../runtime/preview';
import { isStr } from '../runtime/strings';
import { Dict, Table } from '../runtime/tables';
import { typeName } from '../runtime/type-name';
import {
  Callback,
  functionName,
  Instance,
  Pair,
  sequenceItems,
  type Value,
} from '../runtime/values';
import { isVariant } from '../runtime/variants';
import { isSpelledOut, itemExpression } from './item-expressions';
import { hasIdentity, type NumberLabels } from './labels';
import { childrenOf } from './library-children';

const TEXT_LENGTH = 100;

/** A slot before its value has been looked at, so that only those which are drawn get numbers. */
type Part = Omit<Slot, 'text' | 'object'> & { readonly value: Value };

interface Contents extends Pick<HeapObject, 'shape' | 'note' | 'slotCount'> {
  parts(start: number, end: number): Part[];
}

/** Reads values as a diagram draws them. It runs none of the user's code. */
export class ObjectReader {
  constructor(
    private readonly runtime: MachineRuntime,
    private readonly labels: NumberLabels,
    private readonly progressOf: (generator: MachineGenerator) => string = stateOf,
  ) {}

  slot({ value, ...part }: Part): Slot {
    const number = hasIdentity(value) ? this.labels.numberOf(value) : undefined;
    if (number === undefined) return { ...part, text: this.textOf(value) };
    const type = value instanceof MachineGenerator ? 'generator' : typeName(value);
    const { parts, ...contents } = this.contentsOf(value);
    const object: HeapObject = {
      number,
      type,
      ...contents,
      slots: (start, end) => parts(start, end).map((inner) => this.slot(inner)),
      methods: () => (value instanceof Instance ? this.methodsOf(value.type) : []),
    };
    return { ...part, text: `${type} #${number}`, object };
  }

  /** `self`, the parameters and locals, and what a lambda has captured. */
  variablesOf(frame: Frame): Slot[] {
    return partsOfFrame(frame).map((part) => this.slot(part));
  }

  private textOf(value: Value): string {
    const text = this.labels.preview(value, TEXT_LENGTH);
    const isCut = isStr(value) && value.length > TEXT_LENGTH;
    return isCut ? `${text} (${value.length.toLocaleString('en')} characters)` : text;
  }

  private contentsOf(value: Value): Contents {
    const children = isVariant(value) ? value.children?.() : undefined;
    if (children) return record(named(children));
    const items = sequenceItems(value);
    if (items) return sequence(items);
    if (value instanceof Table) return this.table(value);
    if (value instanceof Instance) return record(this.fieldsOf(value));
    if (value instanceof Pair) return pair(value);
    if (value instanceof MachineGenerator) return this.generator(value);
    if (value instanceof LibraryObject) return record(named(childrenOf(value)));
    if (value instanceof Callback) {
      return record([{ name: 'self', value: value.receiver }], functionName(value));
    }
    const closure = value as MachineClosure;
    const { parameters, slots } = closure.code;
    const names = slots.slice(0, parameters.length).map(({ name }) => name);
    const { self } = closure.outer!;
    return record([...selfPart(self), ...capturedBy(closure)], `lambda (${names.join(' ')})`);
  }

  private table(table: Table): Contents {
    const parts = (start: number, end: number): Part[] => {
      const page: Part[] = [];
      let index = 0;
      for (const [key, value] of table.entries()) {
        if (index >= end) break;
        if (index++ < start) continue;
        if (!(table instanceof Dict)) page.push({ name: '', value: key });
        else page.push({ ...item(key, value), name: this.labels.preview(key, TEXT_LENGTH) });
      }
      return page;
    };
    return { shape: table instanceof Dict ? 'table' : 'sequence', slotCount: table.size, parts };
  }

  private generator(generator: MachineGenerator): Contents {
    const { frame, state, delegate } = generator;
    const { name, isLibrary } = frame.closure.code;
    const note = `${name === GENERATOR_NAME ? '' : `${name}, `}${this.progressOf(generator)}`;
    // While it runs, its variables are those of a call.
    if (state === 'finished' || state === 'running' || isLibrary) return record([], note);
    const passedOn = delegate === null ? [] : [{ name: 'yield from', value: delegate }];
    return record([...partsOfFrame(frame), ...passedOn], note);
  }

  private fieldsOf(object: Instance): Part[] {
    return [...object.type.members].flatMap(([number, member]): Part[] => {
      if (member.kind !== 'field') return [];
      const field = { name: this.runtime.program.names[number], value: object.get(member.slot) };
      if (member.isPrivate) return [{ ...field, access: 'private' }];
      const expression = (owner: string): string => `(: ${owner} ${field.name})`;
      return [{ ...field, access: member.isGuarded ? 'guarded' : undefined, expression }];
    });
  }

  private methodsOf(type: ClassValue): Signature[] {
    return [...type.members].flatMap(([number, member]) => {
      const name = this.runtime.program.names[number];
      const isOffered = member.kind === 'method' && mayUse(member, null) && !name.startsWith('__');
      return isOffered ? [{ name, parameters: this.parametersOf(member) }] : [];
    });
  }

  private parametersOf(method: MethodMember): string[] {
    const { code, initialSlots } = this.runtime.routineAt(method.function);
    const names = code.slots.map(({ name }) => name);
    const written = names
      .splice(0, code.parameters.length)
      .map((name, at) =>
        at < code.required ? name : `(= ${name} ${preview(initialSlots[at], Infinity)})`,
      );
    if (code.hasRest) written.push(`(* ${names.shift()})`);
    if (code.hasKeywordRest) written.push(`(** ${names.shift()})`);
    return written;
  }
}

export function stateOf({ state }: MachineGenerator): string {
  return state === 'new' ? 'not started' : state === 'suspended' ? 'waiting' : state;
}

function record(parts: readonly Part[], note?: string): Contents {
  return {
    shape: 'record',
    note,
    slotCount: parts.length,
    parts: (start, end) => parts.slice(start, end),
  };
}

function sequence(items: readonly Value[]): Contents {
  return {
    shape: 'sequence',
    slotCount: items.length,
    parts: (start, end) => items.slice(start, end).map((value, at) => item(start + at, value)),
  };
}

function pair({ head, tail }: Pair): Contents {
  const half = (name: string, value: Value): Part => ({
    name,
    value,
    expression: (owner) => `(${name} ${owner})`,
  });
  return { ...record([half('car', head), half('cdr', tail)]), shape: 'pair' };
}

function item(key: Value, value: Value): Part {
  const expression = isSpelledOut(key) ? (owner: string) => itemExpression(owner, key) : undefined;
  return { name: preview(key), value, expression };
}

function named(children: Iterable<readonly [string, Value]>): Part[] {
  return Array.from(children, ([name, value]) => ({ name, value }));
}

function selfPart(self: Value): Part[] {
  return self === null ? [] : [{ name: 'self', value: self, isPassing: true }];
}

function partsOfFrame({ self, slots, closure }: Frame): Part[] {
  const own = closure.code.slots.map(({ name }, slot) => ({ name, value: slots[slot] }));
  return [
    ...selfPart(self),
    ...own.filter(({ name }) => name !== ITEMS_SLOT),
    ...capturedBy(closure),
  ];
}

/** The variables of the functions around a lambda, but for those that an inner one hides. */
function capturedBy({ outer, code }: MachineClosure): Part[] {
  const seen = new Set(code.slots.map(({ name }) => name));
  const captured: Part[] = [];
  for (let frame = outer; frame !== null; frame = frame.closure.outer) {
    for (const [slot, { name }] of frame.closure.code.slots.entries()) {
      if (!isHiddenSlot(name) && !seen.has(name)) captured.push({ name, value: frame.slots[slot] });
      seen.add(name);
    }
  }
  return captured;
}
