import { REPR } from './classes';
import { describeDifference } from './difference';
import type { Exit, Raised } from './exceptions';
import { LibraryObject } from './library-object';
import { LibraryType } from './library-type';
import { andThen, attempt, mapLater, postpone, type Later } from './pending';
import { preview } from './preview';
import { isContainer, partsOf, reprStr } from './repr';
import { textOf, type Str } from './strings';
import { Instance, type Value } from './values';

const LONGEST_OPERAND = 160;
/** No more parts than this could be shown. */
const MOST_PARTS = LONGEST_OPERAND / 2;

interface Operand {
  readonly value: Value;
  readonly text: string;
}

/**
 * What a comparison gives an `assert` in place of false. It describes the operands at once, since
 * an `eotry` may change them before a traceback is shown. No program ever sees one.
 */
export class FailedComparison extends LibraryObject {
  readonly operands: readonly Operand[];
  readonly difference: string | null;

  constructor(left: Value, right: Value, shouldBeEqual: boolean) {
    super();
    this.operands = [left, right].map((value) => ({
      value,
      text: preview(value, LONGEST_OPERAND),
    }));
    this.difference = shouldBeEqual ? describeDifference(left, right) : null;
  }

  get type(): LibraryType {
    return FAILED_COMPARISON;
  }

  override isTrue(): boolean {
    return false;
  }
}

export const FAILED_COMPARISON: LibraryType = new LibraryType('failed comparison', {
  objects: FailedComparison,
});

/** The lines for a traceback. Only now may a `__repr__` run, so a caught error has no effects. */
export function explain({ operands, difference }: FailedComparison): Later<string[]> {
  return andThen(mapLater(operands, show, null), asLines, difference);
}

function asLines([left, right]: string[], difference: string | null): string[] {
  return [`left:  ${left}`, `right: ${right}`, ...(difference === null ? [] : [difference])];
}

function show({ value, text }: Operand): Later<string> {
  if (!hasOwnRepr(value)) return text;
  return attempt<Str, [string], string>(postpone(reprStr, value), shorten, fallBack, text);
}

function hasOwnRepr(value: Value): boolean {
  const waiting = [value];
  for (const each of waiting) {
    if (each instanceof Instance && each.type.hasSystemMethod(REPR)) return true;
    if (!isContainer(each)) continue;
    for (const part of partsOf(each)) {
      if (waiting.length >= MOST_PARTS) break;
      waiting.push(part);
    }
  }
  return false;
}

function shorten(text: Str): string {
  const isLong = text.length > LONGEST_OPERAND;
  const shown = isLong ? `${textOf(text.slice(0, LONGEST_OPERAND))}…` : textOf(text);
  return shown.replaceAll('\n', '\\n');
}

function fallBack(_: Raised | Exit, text: string): string {
  return text;
}
