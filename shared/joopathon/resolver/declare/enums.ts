import { isInt, scalarRepr } from '../../code/scalars';
import type { EnumEntry, Literal, Name } from '../../syntax/tree';
import type { EnumBinding, Run } from '../symbols/bindings';
import type { ProgramBuilder } from '../symbols/program-builder';
import type { Reporter } from '../symbols/reporter';

type Heading = Omit<EnumBinding, 'kind' | 'index' | 'flavor' | 'members' | 'runs'>;

const BEFORE_SURROGATES = 0xd7ffn;
const AFTER_SURROGATES = 0xe000n;

export function declareEnum(heading: Heading, builder: ProgramBuilder): EnumBinding {
  const { name, node, module } = heading;
  const { enums } = builder.program;
  const flavor = node.entries.length === 0 ? 'names' : flavorOf(endsOf(node.entries[0])[0]);
  const owner: EnumBinding = {
    kind: 'enum',
    ...heading,
    index: enums.length,
    flavor,
    members: new Map(),
    runs: [],
  };

  if (flavor !== 'names') {
    enums.push({ name, kind: flavor, runs: declareRuns(owner) });
    return owner;
  }
  for (const at of node.entries) {
    if (at.kind !== 'name') continue;
    const first = owner.members.get(at.text);
    const position = owner.members.size;
    if (first !== undefined) module.reporter.declaredTwice(at, first.at);
    else {
      owner.members.set(at.text, {
        kind: 'enum-member',
        name: at.text,
        at,
        module,
        owner,
        position,
      });
    }
  }
  const members = [...owner.members.keys()].map((member) => builder.name(member));
  enums.push({ name, kind: flavor, members });
  return owner;
}

/** Fills the enum's sorted runs, and returns them in the order written. */
function declareRuns(owner: EnumBinding): Run[] {
  const { reporter } = owner.module;
  const written = owner.node.entries.flatMap((entry) => {
    const [first, last] = endsOf(entry).map((end) => valueIn(owner, end));
    if (first === null || last === null || !checkOrder(entry, first, last, reporter)) return [];
    const runs: Run[] =
      owner.flavor === 'characters' && first <= BEFORE_SURROGATES && last >= AFTER_SURROGATES
        ? [
            [first, BEFORE_SURROGATES],
            [AFTER_SURROGATES, last],
          ]
        : [[first, last]];
    return runs.map((run) => ({ entry, run }));
  });

  let furthest: (typeof written)[number] | undefined;
  for (const each of [...written].sort((a, b) => Number(a.run[0] - b.run[0]))) {
    if (furthest !== undefined && each.run[0] <= furthest.run[1]) {
      const [first, second] = [furthest.entry, each.entry].sort((a, b) => a.start - b.start);
      const [repeated] = each.run;
      const value = owner.flavor === 'integers' ? repeated : String.fromCodePoint(Number(repeated));
      reporter.error(second, `\`${owner.name}\` has the member ${scalarRepr(value)} twice`, {
        related: [{ source: reporter.source, span: first, message: 'it is first given here' }],
      });
    }
    if (furthest === undefined || each.run[1] > furthest.run[1]) furthest = each;
    owner.runs.push(each.run);
  }
  return written.map(({ run }) => run);
}

export function endsOf(entry: EnumEntry): [Name | Literal, Name | Literal] {
  return entry.kind === 'range' ? [entry.first, entry.last] : [entry, entry];
}

function flavorOf(end: Name | Literal): EnumBinding['flavor'] {
  if (end.kind === 'name') return 'names';
  return typeof end.value === 'string' ? 'characters' : 'integers';
}

/** A literal's value or code point, or null if it is not of the enum's kind. */
export function valueIn(owner: EnumBinding, end: Name | Literal): bigint | null {
  if (end.kind === 'name' || flavorOf(end) !== owner.flavor) return null;
  if (typeof end.value === 'string') return BigInt(end.value.codePointAt(0) ?? 0);
  return isInt(end.value) ? BigInt(end.value) : null;
}

export function checkOrder(
  entry: EnumEntry,
  first: bigint,
  last: bigint,
  reporter: Reporter,
): boolean {
  if (first <= last) return true;
  const [high, low] = endsOf(entry).map((end) => reporter.source.slice(end));
  const text = `(: ${low} ${high})`;
  reporter.error(entry, 'this range runs backward', {
    hint: `put the earlier end first: ${text}`,
    fixes: [{ title: 'Swap the ends', edits: [{ span: entry, text }] }],
  });
  return false;
}
