/** Calls of the library's functions and methods, with their arguments arranged ahead of the run. */
import type { CodeNode } from '../../code/program';
import { sendParts } from '../../code/views';
import { BUILT_IN_TYPES } from '../../library/built-ins';
import { arranged } from '../../runtime/arranged-code';
import { LibraryAccess } from '../../runtime/library-members';
import type { LibraryType } from '../../runtime/library-type';
import { Dict, HashSet } from '../../runtime/tables';
import { Builtin, Tuple } from '../../runtime/values';
import * as k from '../types/kinds';
import { kindsOfType } from '../types/library-facts';
import { generalCall, type Arguments } from './calls';
import type { Path } from './sends';
import { intrinsicCall } from './intrinsics';
import { kindTest } from './items';
import { optional } from './members';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';
import { inlineMethod } from './methods-in-line';

/** It may give pending work. */
function bareCall(w: Writer, builtin: Builtin, args: readonly string[]): string {
  const passed = builtin.runtime ? [w.use(builtin.runtime), ...args] : args;
  return `${w.use(builtin.implementation)}(${passed.join(', ')})`;
}

/** Not yet evaluated. A method has the type that it belongs to. */
function directCall(
  w: Writer,
  node: CodeNode,
  builtin: Builtin,
  args: readonly string[],
  owner?: LibraryType,
): Operand {
  const call = (given: readonly string[]): string => w.settled(node, bareCall(w, builtin, given));
  const { listing } = w.unit;
  if (listing === null) return boxed(call(args), w.kindsOf(node));
  const name = owner ? `${owner.name}.${builtin.entry.name}` : builtin.entry.qualifiedName;
  return boxed(w.at(node, listing.standIn(name, args, call)), w.kindsOf(node));
}

export function libraryCall(w: Writer, node: CodeNode, builtin: Builtin, args: Arguments): Operand {
  const { values, keywords } = args;
  const boxes = values.map((value) => w.box(value));
  const given = arranged(builtin.entry, boxes, keywords, w);
  if (given === null) return w.copy(generalCall(w, node, w.use(builtin), args));
  const slow = directCall(w, node, builtin, given);
  const fast = keywords.length === 0 ? intrinsicCall(w, node, builtin.entry, values, slow) : null;
  return fast ?? w.copy(slow);
}

/** A path for each of the library's types that the receiver may have, and that has the method. */
export function libraryPaths(w: Writer, node: CodeNode, object: Operand): Path[] {
  const { args } = sendParts(node);
  const { runtime } = w.unit;
  const keywords = runtime.keywordsOf(args);
  const blanks = args.map(() => '');
  return w.inference.library.methods(object.kinds, node.index).flatMap(({ owner, entry }) => {
    const test = typeTest(w, object, owner);
    if (test === null || arranged(entry, blanks, keywords, w) === null) return [];
    const method = runtime.valueOfEntry(entry) as Builtin;
    const call = (values: readonly Operand[]): Operand => {
      const boxes = values.map((value) => w.box(value));
      const given = [object.code, ...arranged(entry, boxes, keywords, w)!];
      const slow = directCall(w, node, method, given, owner);
      const fast =
        keywords.length === 0 && inlineMethod(w, node, owner, entry.name, object, values);
      return fast ? boxed(`(${allOf(fast.test)} ? ${fast.code} : ${slow.code})`, slow.kinds) : slow;
    };
    return [[test, call] as const];
  });
}

/** The same for a property, or a field of a named tuple. Each path has its value. */
export function propertyPaths(
  w: Writer,
  node: CodeNode,
  object: Operand,
  name: number,
  kinds: k.Kinds,
): [test: string, value: Operand][] {
  if (!(object.kinds & k.OBJECT)) return [];
  const { library, program } = w.inference;
  const paths: [string, Operand][] = [];
  if (object.kinds & k.TUPLE && library.mayBeVariantOf(object.kinds, BUILT_IN_TYPES.tuple)) {
    const access = w.use(new LibraryAccess(program.names[name], w.unit.runtime));
    const field = w.temp();
    const isFound = `(${field} = ${access}.fieldOf(${object.code})) !== undefined`;
    paths.push([allOf(kindTest(w, object, k.TUPLE, Tuple), isFound), boxed(field, kinds)]);
  }
  for (const { owner, entry } of library.objectProperties(name)) {
    const test = typeTest(w, object, owner);
    if (test === null || entry.definition.kind !== 'property') continue;
    paths.push([test, boxed(w.call(node, entry.definition.read, object), kinds)]);
  }
  return paths;
}

const CLASSES = { [k.TUPLE]: Tuple, [k.DICT]: Dict, [k.HASHSET]: HashSet };

/** Null where the runtime is left to find the method. */
function typeTest(w: Writer, object: Operand, type: LibraryType): string | null {
  const kinds = kindsOfType(type);
  if (kinds & (k.STR | k.CONTAINER)) {
    const test = kindTest(w, object, kinds, CLASSES[kinds]);
    const mayBeVariant = w.inference.library.mayBeVariantOf(object.kinds, type);
    return mayBeVariant ? allOf(test, `${object.code}.type === undefined`) : test;
  }
  if (kinds & k.NUMBER || type.has('ownMember')) return null;
  // A class of the library has the `type` of its objects.
  const isNoClass =
    object.kinds & k.FUNCTION ? `!(${object.code} instanceof ${w.use(Builtin)})` : '';
  return allOf(`${optional(object, 'type')} === ${w.use(type)}`, isNoClass);
}
