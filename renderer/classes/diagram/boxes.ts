/** What the class diagram says, before anything has a place. */
import type { OutlineLink } from '../../../shared/language/outline';
import type { ClassBrowserNode as Node } from '../../../shared/protocol/lsp';
import { displayWidth } from '../../../shared/text/display-width';
import { keyOf, parentsOf } from '../../outline/class-index';

export interface Box {
  readonly id: string;
  readonly name: string;
  /** `outside` is what the project does not define, such as a built-in exception. */
  readonly kind: Node['kind'] | 'outside';
  readonly isAbstract: boolean;
  /** Its fields, then its methods, leaving out a part that is empty. */
  readonly parts: readonly (readonly Line[])[];
  readonly width: number;
  readonly height: number;
  readonly base?: string;
  readonly does: readonly string[];
}

export interface Line {
  readonly text: string;
  /** Its place among the type's children. Absent where the line stands for several. */
  readonly member?: number;
  readonly isAbstract?: boolean;
  readonly isStatic?: boolean;
}

export const METRICS = { fontSize: 12, head: 42, line: 17, padding: 10, partPadding: 4 };
/** Of a fixed-pitch font. */
const CELL_WIDTH = METRICS.fontSize * 0.6;
const LEAST_WIDTH = 116;
const MOST_LINES = 10;
const MOST_CHARACTERS = 36;

export function boxesOf(types: readonly Node[], showsMembers: boolean): Box[] {
  const outside = types.flatMap(parentsOf).filter(({ id }) => id === null);
  return [...types.map((type) => boxOf(type, showsMembers)), ...outside.map(placeholder)];
}

/** Each box once, without its arrows to types of the project that are not among these. */
export function linked(boxes: readonly Box[]): Box[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  return [...byId.values()].map((box) => ({
    ...box,
    base: byId.get(box.base ?? '')?.id,
    does: box.does.filter((id) => byId.has(id)),
  }));
}

export function partHeight(lines: readonly Line[]): number {
  return lines.length * METRICS.line + 2 * METRICS.partPadding;
}

function boxOf(
  { id, name, kind, marks, children, base, does = [] }: Node,
  showsMembers: boolean,
): Box {
  const [fields, methods]: Line[][] = [[], []];
  if (showsMembers) {
    children.forEach((child, at) =>
      (child.kind === 'method' ? methods : fields).push(lineOf(child, at)),
    );
  }
  const parts = [fields, methods].filter((lines) => lines.length > 0).map(shortened);
  return {
    id,
    kind,
    isAbstract: marks.includes('abstract'),
    base: base && keyOf(base),
    does: does.map(keyOf),
    ...sized(name, parts),
  };
}

function placeholder(link: OutlineLink): Box {
  return { id: keyOf(link), kind: 'outside', isAbstract: false, does: [], ...sized(link.name, []) };
}

function sized(name: string, parts: Line[][]): Pick<Box, 'name' | 'parts' | 'width' | 'height'> {
  const cells = parts.reduce(
    (most, lines) => Math.max(most, ...lines.map(({ text }) => displayWidth(text))),
    displayWidth(name),
  );
  const width = Math.max(LEAST_WIDTH, Math.ceil(cells * CELL_WIDTH) + 2 * METRICS.padding);
  const height = parts.reduce((sum, lines) => sum + partHeight(lines), METRICS.head);
  return { name, parts, width, height };
}

/** In UML's notation: `+` is public, `-` private, italic abstract and underlined static. */
function lineOf({ name, kind, marks, parameters }: Node, member: number): Line {
  const sign = kind === 'enum-member' ? '' : marks.includes('private') ? '- ' : '+ ';
  const words = parameters ? `(${[name, ...parameters].join(' ')})` : name;
  return {
    text: clipped(sign + words + (marks.includes('guarded') ? ' {guarded}' : '')),
    member,
    isAbstract: marks.includes('abstract'),
    isStatic: marks.includes('static') || kind === 'class-variable',
  };
}

function clipped(text: string): string {
  if (text.length <= MOST_CHARACTERS) return text;
  const characters = [...text];
  if (characters.length > MOST_CHARACTERS) characters.splice(MOST_CHARACTERS - 1, Infinity, '…');
  return characters.join('');
}

function shortened(lines: Line[]): Line[] {
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, MOST_LINES - 1), { text: `… ${lines.length - MOST_LINES + 1} more` }];
}
