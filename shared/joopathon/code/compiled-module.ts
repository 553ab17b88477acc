/** A library module that is written in Joopathon, as the build leaves it. All of it is JSON. */
import type { Op } from './op';
import type { ClassCode, FunctionCode, VariableCode } from './program';

export type StoredNode = readonly [op: Op, index: number, depth: number, ...operands: StoredNode[]];

/** JSON has no place for a bigint, a whole float or an infinity, so numbers are kept as text. */
export type StoredConstant = string | boolean | null | readonly ['int' | 'float', string];

/** The tables of a `Program`. Their indices count from the start of the module's own. */
export interface CompiledCode {
  readonly constants: readonly StoredConstant[];
  /** From the first that is not reserved. */
  readonly names: readonly string[];
  readonly library: readonly string[];
  readonly globals: readonly VariableCode[];
  readonly functions: readonly (Omit<FunctionCode, 'body'> & { body: StoredNode })[];
  readonly classes: readonly (Omit<ClassCode, 'base'> & { base: StoredNode | null })[];
}

export interface Described {
  readonly usage: string;
  readonly help: string;
}

export interface CompiledExport extends Described {
  readonly op: Op.Function | Op.Class | Op.Global;
  readonly index: number;
  /** Of a class. */
  readonly members: readonly Described[];
  readonly classMembers: readonly Described[];
}

export interface CompiledModule {
  readonly exports: readonly CompiledExport[];
  readonly code: CompiledCode;
}
