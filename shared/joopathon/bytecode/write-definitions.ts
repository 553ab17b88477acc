import { Op } from '../code/op';
import type { ClassCode, CodeNode, EnumCode, FunctionCode, Program } from '../code/program';
import { toInt } from '../code/scalars';
import type { ByteWriter } from './byte-writer';
import { writeConstant } from './constants';
import {
  CLASS_KINDS,
  ENUM_KINDS,
  FIELD_KINDS,
  FUNCTION_KINDS,
  HAS_KEYWORD_REST,
  HAS_REST,
} from './format';

/** All that a program defines, but for its code and its names. */
export function writeDefinitions(out: ByteWriter, program: Program): void {
  out.list(program.globals, ({ initial }) => out.optional(initial));
  out.list(program.functions, (code) => writeFunction(out, code));
  out.list(program.classes, (code) => writeClass(out, code));
  out.list(program.enums, (code) => writeEnum(out, code));
  out.list(program.modules, ({ startup }) => out.number(startup));
  writeReference(out, program.main);
}

function writeFunction(out: ByteWriter, code: FunctionCode): void {
  out.byte(FUNCTION_KINDS.indexOf(code.kind));
  out.byte((code.hasRest ? HAS_REST : 0) | (code.hasKeywordRest ? HAS_KEYWORD_REST : 0));
  out.list(code.parameters, (name) => out.word(name));
  out.number(code.parameters.length - code.required);
  out.list(code.slots, ({ initial }) => out.optional(initial));
}

function writeClass(out: ByteWriter, code: ClassCode): void {
  out.byte(CLASS_KINDS.indexOf(code.kind));
  writeReference(out, code.base);
  out.list(code.hedrons, (hedron) => out.number(hedron));
  out.list(code.fields, ({ name, kind, initial, setter }) => {
    out.word(name);
    out.byte(FIELD_KINDS.indexOf(kind));
    out.optional(initial);
    out.optional(setter);
  });
  out.list(code.methods, (method) => {
    out.word(method.name);
    out.byte(Number(method.isPrivate));
    out.optional(method.function);
  });
}

function writeEnum(out: ByteWriter, code: EnumCode): void {
  out.text(code.name);
  out.byte(ENUM_KINDS.indexOf(code.kind));
  if (code.kind === 'names') out.list(code.members, (name) => out.word(name));
  else out.list(code.runs, (run) => run.forEach((end) => writeConstant(out, toInt(end))));
}

function writeReference(out: ByteWriter, node: CodeNode | null): void {
  out.byte(node?.op ?? Op.None);
  if (node !== null) out.number(node.index);
}
