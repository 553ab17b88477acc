/** The rows of the class browser's two trees: the project's definitions, and a type's members. */
import type { OutlineKind, OutlineLink } from '../../shared/language/outline';
import type { ClassBrowserNode as Node, ModuleOutline } from '../../shared/protocol/lsp';
import type { TreeShape } from '../widgets/tree-rows';
import { isType, keyOf, type ClassIndex } from '../outline/class-index';

export interface Row {
  readonly key: string;
  readonly label: string;
  readonly kind: OutlineKind | 'module' | 'heading';
  /** What it stands for, unless it only gathers other rows. */
  readonly node?: Node;
  /** The type that `node` is a member of. */
  readonly owner?: Node;
  /** The file, of a module's row. */
  readonly uri?: string;
  /** How it is related to the row above it. */
  readonly role?: string;
  readonly children: readonly Row[];
}

export const ROW_SHAPE: TreeShape<Row> = {
  key: ({ key }) => key,
  text: ({ label }) => label,
  isBranch: ({ children }) => children.length > 0,
  children: ({ children }) => children,
};

/** Only a definition's main row has its id for a key. */
function rowOf(node: Node, children: readonly Row[] = [], key = node.id): Row {
  return { key, label: node.name, kind: node.kind, node, children };
}

function heading(label: string, children: readonly Row[]): Row[] {
  return children.length > 0 ? [{ key: `heading:${label}`, label, kind: 'heading', children }] : [];
}

function moduleRow({ uri, name }: ModuleOutline, children: readonly Row[]): Row {
  return { key: uri, label: name, kind: 'module', uri, children };
}

function definitionRow(node: Node, index: ClassIndex): Row {
  if (node.kind === 'hedron') {
    const doers = index.heirsOf(node.id);
    return rowOf(
      node,
      doers.map((doer) => ({ ...rowOf(doer, [], `${node.id} ${doer.id}`), role: 'does it' })),
    );
  }
  return rowOf(node, isType(node) ? [] : node.children.map((it) => definitionRow(it, index)));
}

export function rowsByModule(index: ClassIndex): Row[] {
  return index.modules.map((module) =>
    moduleRow(
      module,
      module.nodes.map((node) => definitionRow(node, index)),
    ),
  );
}

export function rowsByInheritance(index: ClassIndex): Row[] {
  const ofKind = (kind: OutlineKind): Row[] =>
    sortedByName(index.types.filter((type) => type.kind === kind)).map((type) =>
      definitionRow(type, index),
    );
  const others = rowsByModule(index)
    .map((row) => ({ ...row, children: row.children.filter(({ node }) => node && !isType(node)) }))
    .filter(({ children }) => children.length > 0);
  return [
    ...classTrees(index),
    ...heading('Hedrons', ofKind('hedron')),
    ...heading('Enums', ofKind('enum')),
    ...heading('Functions and variables', others),
  ];
}

/** Each class shows once, even where broken code makes it its own ancestor. */
function classTrees(index: ClassIndex): Row[] {
  const classes = sortedByName(index.types.filter(({ kind }) => kind === 'class'));
  const unplaced = new Set(classes);
  const place = (nodes: readonly Node[]): Row[] =>
    nodes.flatMap((node) => (unplaced.delete(node) ? [rowOf(node, below(node.id))] : []));
  const below = (key: string): Row[] => place(sortedByName(index.heirsOf(key)));

  const trees = classes.flatMap((node): Row[] => {
    const { base } = node;
    if (base === undefined) return place([node]);
    if (index.find(base.id) || !unplaced.has(node)) return [];
    return [{ key: keyOf(base), label: base.name, kind: 'class', children: below(keyOf(base)) }];
  });
  return [...trees, ...place(classes)];
}

const { compare } = new Intl.Collator('en', { numeric: true });

export function sortedByName<Named extends { readonly name: string }>(
  all: readonly Named[],
): Named[] {
  return all.toSorted((a, b) => compare(a.name, b.name));
}

/** Keeps the rows whose names hold the text, and those above them. Members that hold it join in. */
export function filterRows(rows: readonly Row[], text: string): readonly Row[] {
  const wanted = text.trim().toLowerCase();
  if (wanted === '') return rows;
  const isWanted = (name: string): boolean => name.toLowerCase().includes(wanted);
  const filter = (all: readonly Row[]): Row[] => {
    const kept: Row[] = [];
    for (const row of all) {
      const { node: owner, key, kind, label } = row;
      const matches = kind !== 'heading' && isWanted(label);
      if (matches && kind === 'module') {
        kept.push(row);
        continue;
      }
      const members = owner && isType(owner) && key === owner.id ? owner.children : [];
      const children = members
        .filter(({ name }) => isWanted(name))
        .map((node): Row => ({
          key: node.id,
          label: node.name,
          kind: node.kind,
          node,
          owner,
          children: [],
        }))
        .concat(filter(row.children));
      if (matches || children.length > 0) kept.push({ ...row, children });
    }
    return kept;
  };
  return filter(rows);
}

/** The rows from a root down to the one with this key, or none. */
export function pathTo(rows: readonly Row[], key: string | null | undefined): Row[] {
  if (key === null || key === undefined) return [];
  for (const row of rows) {
    if (row.key === key) return [row];
    if (row.children.length === 0) continue;
    const rest = pathTo(row.children, key);
    if (rest.length > 0) return [row, ...rest];
  }
  return [];
}

function headingOf({ kind, marks, origin }: Node): string {
  if (marks.includes('inherited')) return `Inherited from ${origin?.name}`;
  if (kind === 'field') return marks.includes('private') ? 'Private fields' : 'Public fields';
  if (kind === 'class-variable') return 'Class fields';
  if (kind === 'constant') return 'Constants';
  return kind === 'method' ? 'Methods' : 'Members';
}

const HEADINGS = ['Constants', 'Public fields', 'Private fields', 'Class fields', 'Methods'];

export function memberRows(owner: Node, inherited: readonly Node[]): Row[] {
  const members = [...owner.children, ...inherited];
  const accessorRows = (field: Node, role: string, link: OutlineLink | undefined): Row[] => {
    const method = link && members.find(({ name }) => name === link.name);
    return method ? [{ ...rowOf(method, [], `${field.id} ${role}`), owner, role }] : [];
  };
  const memberRow = (member: Node): Row => ({
    ...rowOf(member, [
      ...accessorRows(member, 'getter', member.getter),
      ...accessorRows(member, 'setter', member.setter),
    ]),
    owner,
  });
  return [...new Set([...HEADINGS, ...members.map(headingOf)])].flatMap((label) =>
    heading(label, members.filter((member) => headingOf(member) === label).map(memberRow)),
  );
}
