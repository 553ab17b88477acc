/** Which values carry a number, and how it stands in their text. */
import type { NumberOf } from '../../language/objects';
import { MachineClosure } from '../machine/machine-runtime';
import { LibraryObject } from '../runtime/library-object';
import { preview } from '../runtime/preview';
import { isContainer, type Labels } from '../runtime/repr';
import { typeName } from '../runtime/type-name';
import { Callback, Instance, type Value } from '../runtime/values';

/** Dates, fractions, ranges and the like go by their value alone, as numbers and strings do. */
export function hasIdentity(value: Value): value is Value & object {
  if (value instanceof LibraryObject) return value.asKey === undefined;
  if (value instanceof MachineClosure) return value.outer !== null;
  return isContainer(value) || value instanceof Instance || value instanceof Callback;
}

/** Other editors send back a whole text after the user has changed a part of it. */
export function withoutNumber(text: string): string {
  return text.replace(/^#\d+ /, '');
}

export class NumberLabels implements Labels {
  constructor(readonly numberOf: NumberOf) {}

  /** Such as `Dog #1`. */
  nameOf(object: Instance): string {
    return object.type.name + this.suffixOf(object);
  }

  /** Stands for a value where it occurs within itself. */
  cycleTo(value: Value & object): string {
    return `<cycle to ${typeName(value)}${this.suffixOf(value)}>`;
  }

  preview(value: Value, maxLength?: number, around: readonly Value[] = []): string {
    return preview(value, maxLength, around, this);
  }

  /** As `#2 (lyst 1 2)`. An object of a class has its number inside its text instead. */
  prefixOf(value: Value, mayBeTemporary = false): string {
    if (!hasIdentity(value) || value instanceof Instance) return '';
    const number = this.numberOf(value, { mayBeTemporary });
    return number === undefined ? '' : `#${number} `;
  }

  private suffixOf(value: object): string {
    const number = this.numberOf(value);
    return number === undefined ? '' : ` #${number}`;
  }
}

export const UNNUMBERED = new NumberLabels(() => undefined);
