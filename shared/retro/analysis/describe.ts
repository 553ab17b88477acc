import type { OutlineNode } from '../../language/outline';
import type { Place } from '../../language/intelligence';
import type { Source } from '../../text/source';
import { CODE_FENCE, TEST_FENCE } from '../source/reader';
import { builtInWords } from '../words';
import type { Survey } from './survey';
import type { Definition, Entry } from './vocabulary';

const NO_NAME_SPACE = 'no name space';

export function effectOf({ effect }: Entry): string | undefined {
  return effect === undefined ? undefined : `(${effect})`;
}

export function documentationOf(source: Source, { name, origin }: Entry): string | undefined {
  if (origin === undefined) return builtInWords().get(name)?.help;
  return textAbove(source, source.lineAt(origin.start)) || undefined;
}

/** The `//` lines just above, or for the first line of a block the paragraph that leads into it. */
function textAbove(source: Source, line: number): string {
  const textOf = (at: number): string => (at < 1 ? CODE_FENCE : source.lineText(at).trim());
  const lines: string[] = [];
  let at = line - 1;
  while (textOf(at).startsWith('// ')) lines.unshift(textOf(at--).slice(3));
  if (lines.length > 0 || textOf(at--) !== CODE_FENCE) return lines.join(' ');
  while (textOf(at) === '') at--;
  while (!['', CODE_FENCE, TEST_FENCE].includes(textOf(at))) lines.unshift(textOf(at--));
  return lines.join(' ');
}

/** The file's words by name space, and within each by class handler. */
export function outlineOf({ source, definitions }: Survey): OutlineNode<Place>[] {
  const counts = new Map<string, number>();

  function leaf(definition: Definition): OutlineNode<Place> {
    const { name, origin, handler } = definition;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return {
      id: `${source.path} ${name} ${count}`,
      name,
      kind: origin.kind === 'function' && handler === 'class:data' ? 'variable' : origin.kind,
      marks: origin.hiddenAt === Infinity ? [] : ['private'],
      detail: effectOf(definition),
      documentation: documentationOf(source, definition),
      place: { source, span: origin.name },
      extent: { source, span: { start: origin.start, end: origin.end } },
      children: [],
    };
  }

  function group(id: string, name: string, children: OutlineNode<Place>[]): OutlineNode<Place> {
    const { place, extent: first } = children[0];
    const end = children.reduce((last, { extent }) => Math.max(last, extent.span.end), 0);
    const extent = { source, span: { start: first.span.start, end } };
    return { id: `${source.path} ${id}`, name, kind: 'group', marks: [], place, extent, children };
  }

  return groupBy(definitions, nameSpaceOf).map(([space, words]) => {
    const classes = groupBy(words, ({ handler }) => handler).map(([handler, members]) =>
      group(`in ${space} of ${handler}`, handler, members.map(leaf)),
    );
    return group(`all in ${space}`, space, classes);
  });
}

function nameSpaceOf({ name }: Entry): string {
  return /^[^:]+:(?=.)/.exec(name)?.[0] ?? NO_NAME_SPACE;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const members = groups.get(keyOf(item)) ?? [];
    members.push(item);
    groups.set(keyOf(item), members);
  }
  return [...groups];
}
