/** Says what a member that an object lacks was most likely meant to be. */
import { closestMatch } from '../../text/did-you-mean';
import { isLeftOutMember, leftOutMessage } from '../catalog/left-out';
import { Dict } from './tables';
import { typeName } from './type-name';
import { functionName, Instance, isFunction, type Value } from './values';

/** What Python's types and their neighbours have, by type and name, and what does that here. */
const HABITS: ReadonlyMap<string, string> = new Map([
  ['list join', 'the separator has it: (: ", " (join xs))'],
  ['tuple join', 'the separator has it: (: ", " (join xs))'],
  ['dict has_key', 'write (in key d)'],
  ['hashset add_', 'did you mean insert?'],
  ['hashset append', 'did you mean insert?'],
]);

const EXCEPTION_FIELDS: ReadonlyMap<string, string> = new Map([
  ['args', 'message'],
  ['__cause__', 'cause'],
]);

/** The end of the message, from its `;` on; empty if there is nothing to add. */
export function missingMemberHint(
  object: Value,
  spelling: string,
  known: readonly string[],
  isOwnClass: boolean,
): string {
  // The stand-ins for names in a release build all look alike.
  if (spelling.includes('#')) return '';
  const habit = HABITS.get(`${typeName(object)} ${spelling}`);
  if (habit !== undefined) return `; ${habit}`;
  const owner = isFunction(object) ? functionName(object) : typeName(object);
  if (isLeftOutMember(owner, spelling)) return `; ${leftOutMessage('it')}`;
  if (object instanceof Dict && object.has(spelling)) {
    return `; a key's value is read with (slice d "${spelling}")`;
  }
  const near = respelling(object, spelling, known) ?? closestMatch(spelling, known);
  if (near && near !== spelling) return `; did you mean ${near}?`;
  if (isOwnClass) return "; a field is declared in the class's (var …)";
  return ['length', 'len', 'size'].includes(spelling) ? '; the length of x is (len x)' : '';
}

function respelling(object: Value, spelling: string, known: readonly string[]): string | undefined {
  if (spelling === 'push' && known.includes('append')) return 'append';
  const isException = object instanceof Instance && object.type.isException;
  return isException ? EXCEPTION_FIELDS.get(spelling) : undefined;
}
