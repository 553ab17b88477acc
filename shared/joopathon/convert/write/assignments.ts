/**
 * Python evaluates an assignment's value first, and then each target as it assigns to it. Joopathon
 * finds all targets first. Where that could matter, the value goes through a variable.
 */
import { hasEffect, isSteady } from '../model/effects';
import type { Variable } from '../model/scopes';
import { isTyping, TYPE_NAMES } from '../model/twins';
import type { Assign, Attribute, Expression } from '../python/tree';
import { contains, leavesOf } from '../python/walk';
import { isProperty } from './accessors';
import { memberOf } from './attributes';
import { accessorName, isLiteral, storageOf } from './class-layout';
import { expression } from './expressions';
import { iterable } from './iteration';
import { noteHeld } from './bools';
import { form } from './text';
import { refuse, type Writer } from './writer';

export function target(w: Writer, node: Expression): string {
  if (node.kind === 'tuple' || node.kind === 'list')
    return form('tuple', ...node.items.map((item) => target(w, item)));
  if (node.kind === 'starred') return form('*', target(w, node.value));
  if (node.kind === 'attribute') {
    const by = w.program.variableOf(node.object)?.bindings[0].by;
    if (by?.kind === 'def')
      refuse(node, 'an attribute of a function', 'use a variable, or a class with __call__');
    if (w.program.meaningOf(node))
      refuse(
        node,
        'an assignment to a name of another module',
        'give that module a function that assigns it',
      );
    warnOfCopies(w, node);
  }
  return expression(w, node);
}

/** Objects and subclasses may hold their own copy of a class attribute, which a later change passes by. */
function warnOfCopies(w: Writer, node: Attribute): void {
  const model = w.program.classOf(node.object);
  if (!model || !w.place.scope.owner.isFunction || storageOf(w, model, node.name) !== 'copied')
    return;
  w.report(
    'warning',
    node,
    `objects that exist already, and subclasses, may keep the old value of \`${node.name}\``,
    'read it through this class',
  );
}

/** What is evaluated to find a target. */
export function partsOf(leaf: Expression): Expression[] {
  if (leaf.kind === 'attribute') return [leaf.object];
  return leaf.kind === 'subscript' ? [leaf.object, leaf.index] : [];
}

function depthOf(node: Expression): number {
  return node.kind === 'subscript' ? 1 + depthOf(node.object) : 0;
}

/** Whether assigning to one target may move a later one, as in `node, node.next = …`. */
function moves(earlier: Expression, later: Expression): boolean {
  return contains(partsOf(later), (part) => {
    if (earlier.kind === 'name') return part.kind === 'name' && part.id === earlier.id;
    if (earlier.kind === 'attribute')
      return part.kind === 'attribute' && part.name === earlier.name;
    return (
      part.kind === 'subscript' &&
      (depthOf(part) >= depthOf(earlier) ||
        later.kind !== 'subscript' ||
        part.start > later.object.end)
    );
  });
}

/** That of `module.name`, which only its own module may assign. */
function variableOfModule(w: Writer, node: Attribute): Variable | undefined {
  const { program } = w;
  const variable = program.variableOf(node);
  const owner = program.meaningOf(node.object);
  if (!variable || owner?.is !== 'module') return undefined;
  const home = program.moduleOf(variable.scope);
  return !w.isInFile(home) && home === program.findModule(owner.name) ? variable : undefined;
}

export function needsSetter(w: Writer, leaf: Expression): leaf is Attribute {
  if (leaf.kind !== 'attribute') return false;
  if (variableOfModule(w, leaf)) return true;
  if (!w.program.properties.has(leaf.name)) return false;
  if (w.program.isClassObject(leaf.object)) return false;
  // The accessors that a plain field is given guard it from all but its own class.
  const owner = w.program.selfOf(leaf.object);
  return isProperty(w, leaf) || owner === undefined || owner.base?.has(leaf.name) === true;
}

export function store(w: Writer, node: Expression, value: string): string[] {
  if (needsSetter(w, node)) {
    const variable = variableOfModule(w, node);
    if (variable) {
      w.job.assignedElsewhere.add(variable);
      const setter = form(accessorName(w, 'set', node.name), value);
      return [
        `${expression(w, node)
          .slice(1)
          .replace(/\S+$/, () => setter)};`,
      ];
    }
    return [
      `${memberOf(w, node.object, node.name, accessorName(w, 'set', node.name), [value]).slice(1, -1)};`,
    ];
  }
  const leaves = leavesOf(node);
  const isInOrder = leaves.every(
    (leaf, at) =>
      !needsSetter(w, leaf) &&
      (partsOf(leaf).length === 0 || !leaves.slice(0, at).some((earlier) => moves(earlier, leaf))),
  );
  if (isInOrder || (node.kind !== 'tuple' && node.kind !== 'list'))
    return [`set ${target(w, node)} ${value};`];
  const held = node.items.map(() => w.temporary('value'));
  const pattern = node.items.map(({ kind }, at) =>
    kind === 'starred' ? form('*', held[at]) : held[at],
  );
  return [
    `set ${form('tuple', ...pattern)} ${value};`,
    ...node.items.flatMap((item, at) =>
      store(w, item.kind === 'starred' ? item.value : item, held[at]),
    ),
  ];
}

/** An alias of a type, or a type variable. */
function isTypeAlias(w: Writer, value: Expression): boolean {
  if (value.kind === 'binary')
    return (
      value.op === '|' &&
      [value.left, value.right].some(
        (side) =>
          isTypeAlias(w, side) ||
          TYPE_NAMES.has(w.program.pathOf(side.kind === 'subscript' ? side.object : side)) ||
          w.program.classOf(side),
      )
    );
  if (value.kind === 'call')
    return /^typing\w*\.(TypeVar|TypeVarTuple|ParamSpec|TypedDict)$/.test(
      w.program.calleeOf(value),
    );
  const path = w.program.pathOf(value.kind === 'subscript' ? value.object : value);
  return isTyping(path) && !/cast|NewType|NamedTuple|TYPE_CHECKING/.test(path);
}

export function writeAssign(w: Writer, { targets, value }: Assign): string[] {
  const { program } = w;
  if (value === null) return [];
  const [first] = targets;
  if (first.kind === 'name' && /^__(all|slots|author|hash|match_args)__$/.test(first.id)) return [];
  if (isTypeAlias(w, value)) return [];
  const isUnpacked =
    targets.length === 1 &&
    (first.kind === 'tuple' ||
      first.kind === 'list' ||
      (first.kind === 'subscript' && first.index.kind === 'slice'));
  const text = isUnpacked ? iterable(w, value, 'wholly') : expression(w, value);
  if (first.kind === 'subscript') noteHeld(w, [value]);
  if (isLiteral(value)) return targets.flatMap((each) => store(w, each, text));

  const parts = leavesOf(first).flatMap(partsOf);
  const isOrderVisible =
    (!parts.every((part) => isFixed(w, part, value)) && hasEffect(value, program)) ||
    (parts.some((part) => hasEffect(part, program)) && !isSteady(value, program));
  if (targets.length === 1 && !isOrderVisible) return store(w, first, text);
  const isHolder =
    first.kind === 'name' &&
    !targets
      .slice(1)
      .flatMap(leavesOf)
      .some((leaf) => leaf.kind === 'name' && leaf.id === first.id);
  const held = isHolder ? target(w, first) : w.temporary('value');
  return [
    `set ${held} ${text};`,
    ...targets.slice(isHolder ? 1 : 0).flatMap((each) => store(w, each, held)),
  ];
}

/** Whether evaluating a value leaves a part of a target as it is. A row of a table is taken to stay. */
function isFixed(w: Writer, part: Expression, value: Expression): boolean {
  if (part.kind !== 'subscript') return isSteady(part, w.program);
  const isRow =
    part.index.kind === 'name' &&
    isSteady(part.index, w.program) &&
    isSteady(part.object, w.program);
  const table = w.textOf(part.object);
  return (
    isRow &&
    part.object.kind === 'name' &&
    !contains(
      [value],
      (node) =>
        node.kind === 'call' &&
        w.program.calleeOf(node) === '' &&
        (w.textOf(node).includes(table) || w.program.variableOf(part.object)?.users.size !== 1),
    )
  );
}
