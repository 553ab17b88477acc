/** What `joop inspect` and the Byte code pane show of a file. */
import { Op } from '../code/op';
import type { CodeNode, FunctionCode, Program } from '../code/program';
import { scalarRepr } from '../code/scalars';
import { hexOf } from './constants';
import { HEADER_SIZE } from './checksum';
import { SECTION_NAMES } from './format';
import { SHAPES } from './grammar';
import { inPrefixOrder } from './prefix-order';
import type { Bytecode } from './read';

const LONGEST_CONSTANT = 60;

export interface Summary {
  readonly version: number;
  readonly isDebug: boolean;
  /** In hexadecimal. */
  readonly checksum: string;
  readonly size: number;
  /** The header first. `stored` adds up to the size of the file, and `size` is inflated. */
  readonly sections: readonly { name: string; stored: number; size: number }[];
}

/** A function's heading, or one node of its code. */
export interface ListingRow {
  readonly kind: 'heading' | 'operator' | 'identifier' | 'constant';
  /** Null for a heading. */
  readonly site: number | null;
  /** The node's own bytes in the code section, in hexadecimal. */
  readonly bytes: string;
  readonly level: number;
  readonly word: string;
  readonly detail: string;
}

export function summaryOf({
  program,
  version,
  checksum,
  sections,
  storedSizes,
  assets,
  assetsSize,
}: Bytecode): Summary {
  const rows = [
    { name: 'header', stored: HEADER_SIZE, size: HEADER_SIZE },
    ...SECTION_NAMES.map((name) => ({
      name,
      stored: storedSizes[name],
      size: sections[name].length,
    })),
  ];
  if (assets.length > 0) {
    const size = assets.reduce((total, asset) => total + asset.size, 0);
    rows.push({ name: 'assets', stored: assetsSize, size });
  }
  return {
    version,
    isDebug: program.spans !== null,
    checksum: checksum.toString(16).padStart(8, '0'),
    size: rows.reduce((total, { stored }) => total + stored, 0),
    sections: rows,
  };
}

export function listCode(bytecode: Bytecode, emit: (row: ListingRow) => void): void {
  const { program, offsets, sections } = bytecode;
  program.functions.forEach((code, index) => {
    const detail = describeFunction(code, index, program);
    emit({ kind: 'heading', site: null, bytes: '', level: 0, word: code.name, detail });
    inPrefixOrder(code.body, (node, level) => {
      const { op, site } = node;
      const shape = SHAPES.get(op);
      const count = shape?.count === null ? `×${node.operands.length}` : '';
      emit({
        kind: !shape ? 'identifier' : shape.index === 'constant' ? 'constant' : 'operator',
        site,
        bytes: hexOf(sections.code.subarray(offsets[site], offsets[site + 1]), ' '),
        level,
        word: Op[op],
        detail: `${subjectOf(node, code, program)} ${count}`.trim(),
      });
    });
  });
}

function describeFunction(code: FunctionCode, index: number, program: Program): string {
  const { kind, owner, parameters, slots } = code;
  const count = parameters.length + Number(code.hasRest) + Number(code.hasKeywordRest);
  const takes = slots.slice(0, count).map(({ name }) => ` ${name}`);
  const facts = [
    kind === 'startup'
      ? `start-up code of ${program.modules.find(({ startup }) => startup === index)!.name}`
      : `${kind} ${index}${owner === null ? '' : ` of ${program.classes[owner].name}`}`,
    ...(count > 0 ? [`takes${takes.join('')}`] : []),
  ];
  return facts.join(', ');
}

function subjectOf({ op, index, depth }: CodeNode, code: FunctionCode, program: Program): string {
  switch (op) {
    case Op.Constant:
    case Op.Symbol: {
      const value = program.constants[index];
      if (typeof value === 'string') return scalarRepr(shortened(value));
      const isHuge = typeof value === 'bigint' && value.toString(16).length > LONGEST_CONSTANT;
      return isHuge ? shortened(`${value.toString(16).replace(/\b/, '0x')}`) : scalarRepr(value);
    }
    case Op.Local:
    case Op.Outer: {
      let holder = code;
      for (let level = 0; level < depth; level++) holder = program.functions[holder.parent!];
      return holder.slots[index].name;
    }
    case Op.Global:
      return program.globals[index].name;
    case Op.Function:
      return program.functions[index].name;
    case Op.Lambda:
      return String(index);
    case Op.Class:
      return program.classes[index].name;
    case Op.Enum:
      return program.enums[index].name;
    case Op.Library:
      return program.library[index].replace('.', ':');
    default:
      return op === Op.Field || SHAPES.get(op)?.index === 'name' ? program.names[index] : '';
  }
}

function shortened(text: string): string {
  if (text.length <= LONGEST_CONSTANT) return text;
  return `${[...text.slice(0, LONGEST_CONSTANT)].slice(0, -1).join('')}…`;
}
