/** `hasattr` and `getattr`, with a name that is written out. */
import { TRAITS } from '../model/classes';
import { isRepeatable } from '../model/effects';
import { isPlainMember } from '../model/twins';
import type { Attribute, Call, Expression } from '../python/tree';
import { writeAttribute } from './attributes';
import { isOfClass } from './class-tests';
import { expression } from './expressions';
import { form } from './text';
import type { Writer } from './writer';

/** The built-in that works on just those values which have a method, or are of an abstract type. */
export const PROBES = new Map([
  ['__iter__', 'iter'],
  ['Iterable', 'iter'],
  ['__len__', 'len'],
  ['Sized', 'len'],
  ['Hashable', 'hash'],
]);

export function writeHasattr(w: Writer, node: Call, attribute: Attribute): string {
  const { object, name } = attribute;
  const probe = PROBES.get(name);
  if (probe) return form(w.helper('can-apply'), w.builtIn(probe), expression(w, object));
  if (name === '__call__') return form(w.builtIn('callable'), expression(w, object));
  warnOfNull(w, node, name);
  const test = presence(w, attribute);
  if (test) return test;
  const reader = form('lambda ()', writeAttribute(w, attribute));
  return isLate(w, name)
    ? form('not', form('is', form(w.helper('read-or'), reader, 'null'), 'null'))
    : form(w.helper('can-read'), reader);
}

export function writeGetattr(
  w: Writer,
  node: Call,
  attribute: Attribute,
  fallback: Expression | undefined,
): string {
  const read = writeAttribute(w, attribute);
  if (fallback === undefined) return read;
  warnOfNull(w, node, attribute.name);
  const [test, otherwise] = [presence(w, attribute), expression(w, fallback)];
  if (test && [attribute.object, fallback].every((each) => isRepeatable(each, w.program)))
    return form('?', test, read, otherwise);
  const helper = isLate(w, attribute.name) ? 'read-set-or' : 'read-or';
  return form(w.helper(helper), form('lambda ()', read), otherwise);
}

/** A test by class, where that is sure to tell. It is far faster than catching an AttributeError. */
function presence(w: Writer, attribute: Attribute): string | null {
  const { program } = w;
  const { object, name } = attribute;
  const reached = program.flows.classesOf(object);
  const holders = program.classesWith(TRAITS.member, name);
  const isSure =
    reached?.every((model) => !model.isEnum && !model.isException) === true &&
    holders.length > 0 &&
    !program.flows.mayBeOfLibrary(object) &&
    program.flows.classValuesOf(object).length === 0 &&
    !program.properties.has(name) &&
    !isPlainMember(name);
  if (!isSure || (isLate(w, name) && !isRepeatable(object, program))) return null;
  const test = isOfClass(w, expression(w, object), holders);
  return isLate(w, name)
    ? form('and', test, form('not', form('is', writeAttribute(w, attribute), 'null')))
    : test;
}

/** Whether objects get the field only after they are made, so that null is taken to mean that they lack it. */
export function isLate({ program }: Writer, name: string): boolean {
  const stores = program.stores.get(name) ?? [];
  const isNone = (value: Expression | null): boolean =>
    value?.kind === 'constant' && value.value === null;
  return (
    stores.length > 0 &&
    stores.every(({ value, within }) => within?.name !== '__init__' && !isNone(value)) &&
    !program.attributeNames.has(name)
  );
}

function warnOfNull(w: Writer, node: Call, name: string): void {
  if (!w.program.reassigned.has(name)) return;
  w.report(
    'warning',
    node,
    isLate(w, name)
      ? `an object whose field \`${name}\` is null is taken to lack it`
      : `an object has its field \`${name}\` from the start, as null`,
    'set the field to None in __init__, and test for that',
  );
}
