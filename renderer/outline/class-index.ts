import type { OutlineLink } from '../../shared/language/outline';
import type { ClassBrowserNode as Node, ModuleOutline } from '../../shared/protocol/lsp';

/** Whether it has members, and a box in the diagram. */
export function isType({ kind }: Node): boolean {
  return kind === 'class' || kind === 'hedron' || kind === 'enum';
}

/** Stands for a link's target, also where the project does not define it. */
export function keyOf({ id, name }: OutlineLink): string {
  return id ?? `outside:${name}`;
}

/** The project's classes, hedrons and enums, and how they descend from each other. */
export class ClassIndex {
  /** Module by module, in the order of their source. */
  readonly types: readonly Node[];
  private readonly byId = new Map<string, Node>();
  private readonly heirs = new Map<string, Node[]>();

  constructor(readonly modules: readonly ModuleOutline[]) {
    const typesIn = (nodes: readonly Node[]): Node[] =>
      nodes.flatMap((node) => (isType(node) ? [node] : typesIn(node.children)));
    this.types = modules.flatMap(({ nodes }) => typesIn(nodes));
    for (const type of this.types) {
      this.byId.set(type.id, type);
      for (const key of new Set(parentsOf(type).map(keyOf))) {
        const heirs = this.heirs.get(key) ?? [];
        heirs.push(type);
        this.heirs.set(key, heirs);
      }
    }
  }

  find(id: string | null | undefined): Node | undefined {
    return this.byId.get(id ?? '');
  }

  /** The direct subclasses of a class, or what does a hedron. */
  heirsOf(key: string): readonly Node[] {
    return this.heirs.get(key) ?? [];
  }

  /** Its own method of that name, or else that of the nearest type above it. */
  methodOf(type: Node, name: string): Node | undefined {
    const above = new Set([type]);
    for (const each of above) {
      const method = each.children.find((it) => it.kind === 'method' && it.name === name);
      if (method) return method;
      for (const { id } of parentsOf(each)) above.add(this.find(id) ?? type);
    }
    return undefined;
  }

  /** A type with all that it descends from, and all that descends from it. */
  lineageOf(type: Node): Node[] {
    const reach = (next: (from: Node) => readonly (Node | undefined)[]): Node[] => {
      const reached = new Set([type]);
      for (const from of reached) for (const to of next(from)) reached.add(to ?? type);
      return [...reached];
    };
    const above = reach((from) => parentsOf(from).map(({ id }) => this.find(id)));
    return [...new Set([...above, ...reach(({ id }) => this.heirsOf(id))])];
  }
}

export function parentsOf({ base, does = [] }: Node): readonly OutlineLink[] {
  return base ? [base, ...does] : does;
}
