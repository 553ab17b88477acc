/** The method `format`. */
import { isInt } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import { getItem } from '../../runtime/items';
import type { LibraryEntry } from '../../runtime/library-entry';
import { LibraryAccess } from '../../runtime/library-members';
import { MemberAccess } from '../../runtime/members';
import { andThen, Pending, type Later } from '../../runtime/pending';
import { convertToText } from '../../runtime/percent-format';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { concat, textOf, type Str } from '../../runtime/strings';
import { aType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { Field, templates, type Piece } from './field-syntax';
import { formatValue } from './format-value';

interface Arguments {
  readonly runtime: Runtime;
  /** Null for `format-map`. */
  readonly positional: readonly Value[] | null;
  readonly named: Value;
}

function fill(pieces: readonly Piece[], args: Arguments, start = 0, text: Str = ''): Later<Str> {
  for (let at = start; at < pieces.length; at++) {
    const piece = pieces[at];
    const part =
      piece instanceof Field ? andThen(argument(piece, args), follow, piece, args, 0) : piece;
    if (part instanceof Pending) return andThen(part, fillRest, pieces, args, at, text);
    text = concat(text, part);
  }
  return text;
}

function fillRest(
  part: Str,
  pieces: readonly Piece[],
  args: Arguments,
  at: number,
  text: Str,
): Later<Str> {
  return fill(pieces, args, at + 1, concat(text, part));
}

function argument({ argument: key }: Field, { positional, named }: Arguments): Later<Value> {
  if (!isInt(key)) return getItem(named, key);
  if (positional === null) fail('ValueError', 'each field for format-map needs a name');
  if (key < positional.length) return positional[key as number];
  return fail(
    'IndexError',
    `the template needs argument ${key}, but was given ${positional.length}`,
  );
}

/** Takes the field's steps from one on, and then formats what they lead to. */
function follow(value: Value, field: Field, args: Arguments, at: number): Later<Str> {
  if (at === field.steps.length) {
    if (field.conversion === undefined) return layOut(value, field, args);
    return andThen(convertToText(value, field.conversion), layOut, field, args);
  }
  const step = field.steps[at];
  const next =
    'item' in step ? getItem(value, step.item) : memberOf(value, step.member, args.runtime);
  return andThen(next, follow, field, args, at + 1);
}

function memberOf(object: Value, spelling: string, runtime: Runtime): Value {
  const name = runtime.program.names.indexOf(spelling);
  if (name >= 0) return new MemberAccess(name, null, runtime).get(object);
  const member = new LibraryAccess(spelling, runtime).get(object);
  if (member !== undefined) return member;
  return fail('AttributeError', `${aType(object)} has no member ${spelling}`);
}

function layOut(value: Value, { specification }: Field, args: Arguments): Later<Str> {
  if (typeof specification === 'string') return formatValue(value, specification);
  return andThen(fill(specification, args), formatWith, value);
}

function formatWith(specification: Str, value: Value): Later<Str> {
  return formatValue(value, textOf(specification));
}

export const formattingMethods = (): LibraryEntry[] => [
  define(
    '(format x… =…)',
    'str',
    'pure',
    'With each field, such as {} or {name:>8}, replaced by an argument.',
    withRuntime((runtime, self: Str, positional: Value[], named: Value) =>
      fill(templates.get(textOf(self)), { runtime, positional, named }),
    ),
  ),
  define(
    '(format-map mapping)',
    'str',
    'pure',
    'The same as format, with the named values taken from a dict.',
    withRuntime((runtime, self: Str, named: Value) =>
      fill(templates.get(textOf(self)), { runtime, positional: null, named }),
    ),
  ),
];
