/** One walk over a program, which notes its words, calls and assignments to attributes. */
import {
  spanOf,
  type Attribute,
  type Call,
  type Def,
  type Expression,
  type Node,
} from '../python/tree';
import { childrenOf, leavesOf, wordsIn } from '../python/walk';
import { shapeOf } from './name-shapes';
import type { Program } from './program';

export interface Store {
  readonly target: Attribute;
  /** What is assigned, where the attribute takes the whole of it. */
  readonly value: Expression | null;
  /** The function that it stands in. */
  readonly within: Def | null;
  readonly isUpdate: boolean;
}

export function survey(program: Program, node: Node, within: Def | null): void {
  if (node.kind === 'name') program.words.add(node.id);
  else if ('name' in node && node.name !== null) program.words.add(node.name);
  if (isSet(node)) program.usesSets = true;
  if (node.kind === 'attribute' && program.isClassObject(node.object))
    program.classAccesses.add(node.name);
  if (node.kind === 'call') noteCall(program, node, within);
  else if (node.kind === 'assign' && node.value)
    for (const target of node.targets) noteStores(program, target, node, within);
  else if ((node.kind === 'update' || node.kind === 'for' || node.kind === 'with') && node.target)
    noteStores(program, node.target, node, within);
  for (const child of childrenOf(node)) survey(program, child, node.kind === 'def' ? node : within);
}

function isSet(node: Node): boolean {
  return (
    node.kind === 'set' ||
    (node.kind === 'comprehension' && node.makes === 'set') ||
    (node.kind === 'name' && /^(frozen)?set$/.test(node.id))
  );
}

function noteCall(program: Program, node: Call, within: Def | null): void {
  const { calls, probed, tupleFields } = program;
  const path = program.calleeOf(node);
  if (path === 'hasattr' || path === 'getattr')
    for (const name of wordsIn(node.args[1])) probed.add(name);
  if (path === 'setattr' && node.args.length === 3) {
    const { prefix, isExact } = shapeOf(node.args[1], program);
    if (isExact) noteSetattr(program, node, prefix, within);
    else program.computedStores.push(node);
  }
  if (path === 'collections.namedtuple')
    for (const name of wordsIn(node.args[1])) tupleFields.add(name);
  const called = calledBy(program, node.callee);
  if (called === undefined) return;
  if (!calls.has(called)) calls.set(called, []);
  calls.get(called)!.push(node);
}

function calledBy(program: Program, callee: Expression): Node | string | undefined {
  const named =
    program.classOf(callee)?.findMethod('__init__') ?? program.variableOf(callee)?.bindings[0].by;
  if (named || callee.kind !== 'attribute' || program.meaningOf(callee)) return named;
  if (program.calleeOf(callee.object) === 'super') return undefined;
  const owner = program.classOf(callee.object) ?? program.instanceOf(callee.object);
  return owner ? owner.findMethod(callee.name) : callee.name;
}

/** Notes that a call of `setattr` may assign a name. */
export function noteSetattr(program: Program, call: Call, name: string, within: Def | null): void {
  const [object] = call.args;
  noteStores(program, { ...spanOf(call), kind: 'attribute', object, name }, call, within);
}

function noteStores(program: Program, whole: Expression, by: Node, within: Def | null): void {
  const { stores, reassigned } = program;
  for (const target of leavesOf(whole)) {
    if (target.kind !== 'attribute') continue;
    const value = by.kind === 'assign' && target === whole ? by.value : null;
    if (!stores.has(target.name)) stores.set(target.name, []);
    stores.get(target.name)!.push({ target, value, within, isUpdate: by.kind === 'update' });
    if (within?.name !== '__init__') reassigned.add(target.name);
  }
}
