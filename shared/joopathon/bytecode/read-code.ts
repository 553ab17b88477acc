/** Reads the code section, and so settles where each function belongs. */
import { Op } from '../code/op';
import { CodeNode, type FunctionCode } from '../code/program';
import type { ByteReader } from './byte-reader';
import { damaged, MAX_DEPTH, MAX_NODES, tooLarge } from './format';
import { SHAPES } from './grammar';
import { IDENTIFIER_BIT, IdentifierSpace, type SlotChain } from './identifiers';
import type { Pools } from './pools';
import type { Definitions, Heading } from './read-definitions';

const NO_OPERANDS: CodeNode[] = [];

/** Where a function stands in the program. */
interface Home {
  readonly owner: number | null;
  readonly parent: number | null;
  readonly outerSlots: SlotChain | null;
  /** How deep its body lies, counted from that of the outermost function. */
  readonly level: number;
}

const TOP_LEVEL: Home = { owner: null, parent: null, outerSlots: null, level: 0 };

/** A node whose operands are still being read. */
interface OpenNode {
  readonly operands: CodeNode[];
  readonly count: number;
}

export class CodeReader {
  /** Where the bytes of each site begin. */
  readonly offsets: number[] = [];
  private readonly space: IdentifierSpace;
  private readonly homes = new Map<number, Home>();

  constructor(
    private readonly input: ByteReader,
    private readonly pools: Pools,
    private readonly definitions: Definitions,
  ) {
    this.space = new IdentifierSpace({
      ...definitions,
      names: pools.names,
      library: pools.storedLibrary,
    });
  }

  readFunctions(): FunctionCode[] {
    const { modules, classes, functions } = this.definitions;
    for (const { startup } of modules) this.claim(startup, ['startup'], TOP_LEVEL);
    classes.forEach(({ methods }, owner) => {
      for (const method of methods) {
        if (method.function === null) continue;
        this.claim(method.function, ['method', 'static'], { ...TOP_LEVEL, owner });
      }
    });

    return functions.map((heading, index) => {
      const home = heading.kind === 'function' ? TOP_LEVEL : this.homes.get(index);
      if (home === undefined) damaged(`function ${index} belongs nowhere`);
      const body = this.readBody(index, home);
      return { ...heading, owner: home.owner, parent: home.parent, body, source: null };
    });
  }

  private claim(index: number, kinds: readonly Heading['kind'][], home: Home): void {
    const { kind } = this.definitions.functions[index];
    if (!kinds.includes(kind)) damaged(`function ${index} is of the wrong kind for its place`);
    if (this.homes.has(index)) damaged(`function ${index} belongs in two places`);
    this.homes.set(index, home);
  }

  private readBody(index: number, home: Home): CodeNode {
    const slots = { count: this.definitions.functions[index].slots.length, outer: home.outerSlots };
    const root: CodeNode[] = [];
    const open: OpenNode[] = [{ operands: root, count: 1 }];
    while (open.length > 0) {
      const { operands, count } = open[open.length - 1];
      if (operands.length === count) {
        open.pop();
        continue;
      }
      const level = home.level + open.length;
      if (level > MAX_DEPTH) tooLarge(`its code is nested more than ${MAX_DEPTH} deep`);
      const node = this.readNode(slots, open);
      operands.push(node);
      if (node.op === Op.Lambda) {
        this.claim(node.index, ['lambda'], { ...home, parent: index, outerSlots: slots, level });
      }
    }
    return root[0];
  }

  /** A node that has operands is added to `open`. */
  private readNode(slots: SlotChain, open: OpenNode[]): CodeNode {
    const { input } = this;
    const site = this.offsets.push(input.offset) - 1;
    if (site >= MAX_NODES) tooLarge(`its code has over ${MAX_NODES} nodes`);
    const op = input.byte();
    if (op << 8 >= IDENTIFIER_BIT) return this.identify((op << 8) | input.byte(), site, slots);

    const shape = SHAPES.get(op) ?? input.fail(`holds the unknown operator ${op}`);
    let index = 0;
    if (shape.index === 'name') {
      index = this.pools.readName(input);
    } else if (shape.index === 'constant') {
      index = input.index(this.pools.constants.length, 'a constant');
    } else if (shape.index === 'function') {
      index = input.index(this.definitions.functions.length, 'a function');
    }
    const count = shape.count ?? input.count();
    if (!shape.allows(count)) input.fail(`gives ${Op[op]} the wrong number of operands`);
    const operands = count === 0 ? NO_OPERANDS : [];
    if (count > 0) open.push({ operands, count });
    return new CodeNode(op, site, operands, index);
  }

  private identify(word: number, site: number, slots: SlotChain): CodeNode {
    const { op, index, depth } =
      this.space.identify(word - IDENTIFIER_BIT, slots) ??
      this.input.fail('holds an identifier that stands for nothing');
    if (op === Op.Library)
      return new CodeNode(op, site, NO_OPERANDS, this.pools.libraryIndex(index));
    if (op === Op.Field) this.pools.checkName(index);
    return new CodeNode(op, site, NO_OPERANDS, index, depth);
  }
}
