/** A release build: byte code without the names that its program cannot ask for, and a map that has them. */
import type { Asset } from '../world/assets';
import { checksumOf } from './bytecode/checksum';
import { writeMap } from './bytecode/map';
import { keptMembers, writeBytecode } from './bytecode/write';
import { FIRST_PROGRAM_NAME } from './catalog/names';
import type { Program } from './code/program';
import { visibleNames } from './compiler/visible-names';

export interface Release {
  readonly bytes: Uint8Array;
  readonly map: string;
  /** The program's own names that the bytes hold: classes, functions, enums, and then members. */
  readonly keptNames: string[];
}

/** Takes a program that has its source. Paths are given from `root`. Throws `ProgramTooLarge`. */
export function buildRelease(program: Program, root: string, assets?: readonly Asset[]): Release {
  const visible = visibleNames(program);
  const bytes = writeBytecode(program, { debug: false, root, visible, assets });
  const members = [...keptMembers(program, visible)].filter(
    (number) => number >= FIRST_PROGRAM_NAME,
  );
  const kept = new Set([
    ...visible.classes.map((index) => program.classes[index].name),
    ...visible.functions.map((index) => program.functions[index].name),
    ...program.enums.map(({ name }) => name),
    ...members.map((number) => program.names[number]),
  ]);
  return { bytes, map: writeMap(program, checksumOf(bytes), root), keptNames: [...kept] };
}
