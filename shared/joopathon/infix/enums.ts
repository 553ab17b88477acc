import type { EnumDefinition, EnumEntry, EnumSet, Literal, Name } from '../syntax/tree';
import { expression } from './expressions';
import { linked, suite } from './marks';
import { atom, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

/** Named members are ordered, as those of an `IntEnum` are. The others are plain ints or strings. */
export function enumDefinition(w: Writer, node: EnumDefinition): string {
  const name = linked(node.name, w.names.variable(node.name.text));
  const members = node.entries.filter((each) => each.kind === 'name');
  if (members.length === 0) {
    return `${name} = [${w.listed(node, node.entries, (each) => values(w, each))}]`;
  }
  w.needs('enum', 'IntEnum');
  const lines = members.flatMap((member, at) => [
    ...w.comments.take(members[at - 1]?.end ?? node.start, member.start),
    linked(member, `${w.names.member(member.text)} = ${at}`) + w.comments.takeTrailing(member.end),
  ]);
  return suite(`class ${name}(IntEnum)`, lines);
}

function values(w: Writer, node: EnumEntry): string {
  if (node.kind !== 'range') return expression(w, node);
  const [first, last] = [node.first, node.last].map((end) => expression(w, end));
  const isText = node.first.kind === 'literal' && typeof node.first.value === 'string';
  const run = isText
    ? `map(chr, range(ord(${first}), ord(${last}) + 1))`
    : `range(${first}, ${last} + 1)`;
  return linked(node, `*${run}`);
}

export function enumSet(w: Writer, node: EnumSet): Phrase {
  const owner = expression(w, node.name, Level.Atom);
  const member = (end: Name | Literal): string =>
    end.kind === 'name' ? linked(end, `${owner}.${w.names.member(end.text)}`) : expression(w, end);
  const items = w.listed(node, node.entries, (entry) => {
    if (entry.kind !== 'range') return member(entry);
    const test = `${member(entry.first)} <= each <= ${member(entry.last)}`;
    return linked(entry, `*(each for each in ${owner} if ${test})`);
  });
  return atom(items === '' ? 'set()' : `{${items}}`);
}
