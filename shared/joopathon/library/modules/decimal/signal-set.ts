import { fail } from '../../../runtime/exceptions';
import type { Cursor } from '../../../runtime/cursor';
import { iterate } from '../../../runtime/iteration';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { preview } from '../../../runtime/preview';
import { form } from '../../../runtime/repr';
import { define } from '../../../runtime/rows';
import { Dict } from '../../../runtime/tables';
import { wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import type { Context } from './context';
import { SIGNALS } from './signals';

/** A context's flags or traps, as a dict from each signal's class to whether it is on. */
export class SignalSet extends LibraryObject {
  constructor(
    private readonly context: Context,
    private readonly field: 'flags' | 'traps',
  ) {
    super();
  }

  get type(): LibraryType {
    return SIGNAL_SET;
  }

  get bits(): number {
    return this.context[this.field];
  }

  override iterate(): Cursor {
    return iterate(SIGNALS.map(({ type }) => type));
  }

  override size(): number {
    return SIGNALS.length;
  }

  override getItem(key: Value): boolean {
    return (this.bits & bitOf(key)) !== 0;
  }

  override setItem(key: Value, value: Value): void {
    this.context[this.field] = isOn(value) ? this.bits | bitOf(key) : this.bits & ~bitOf(key);
  }

  override show(): string {
    return form(
      'lyst',
      SIGNALS.filter(({ bit }) => this.bits & bit).map(({ type }) => type.name),
    );
  }

  override children(): [string, boolean][] {
    return SIGNALS.map(({ type }) => [type.name, this.getItem(type)]);
  }
}

export const SIGNAL_SET: LibraryType = new LibraryType('SignalDict', {
  objects: SignalSet,
  members: () => [
    define(
      '(items)',
      'list',
      'pure',
      'A list of tuples, each a signal and whether it is on.',
      (self: SignalSet) => SIGNALS.map(({ type }) => new Tuple([type, self.getItem(type)])),
    ),
  ],
});

function bitOf(signal: Value): number {
  const found = SIGNALS.find(({ type }) => type === signal);
  return found ? found.bit : fail('KeyError', `${preview(signal)} is no signal of decimal`);
}

function isOn(value: Value): boolean {
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  return wrongType('a flag or a trap', 'a bool or an int', value);
}

export function bitsOf(signals: Value): number {
  if (signals instanceof SignalSet) return signals.bits;
  const listed =
    signals instanceof Dict ? signals.keys().filter((key) => isOn(signals.get(key)!)) : signals;
  if (!Array.isArray(listed))
    return wrongType('flags or traps', 'a list or a dict of signals', signals);
  return listed.reduce<number>((bits, signal) => bits | bitOf(signal), 0);
}
