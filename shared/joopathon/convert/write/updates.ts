/** `+=` and its kin. Joopathon's use the plain operator's method, so `__iadd__` is called by its name. */
import { TRAITS } from '../model/classes';
import { hasEffect, isRepeatable, isSteady } from '../model/effects';
import { OPERATOR_WORDS } from '../model/twins';
import { spanOf, type Expression, type Name, type Update } from '../python/tree';
import { needsSetter, store, target } from './assignments';
import { numeric } from './bools';
import { classesWith, isOfClass } from './class-tests';
import { expression } from './expressions';
import { iterable } from './iteration';
import { writeBinary } from './operators';
import { block, form, step } from './text';
import type { Writer } from './writer';

/** Gives a made-up variable that holds a value from there on. */
type Hold = (node: Expression) => Name;

export function writeUpdate(w: Writer, node: Update): string[] {
  const method = `__i${OPERATOR_WORDS[node.op]}__`;
  const classes = classesWith(w, node.target, TRAITS.method, method);
  if (classes.length === 0 && hasTwin(w, node)) return plainUpdate(w, node);

  const lines: string[] = [];
  const standIns = new Map(w.place.standIns);
  const hold: Hold = (value) => {
    const id = w.temporary('target');
    lines.push(`set ${id} ${expression(w, value)};`);
    standIns.set(id, id);
    return { ...spanOf(value), kind: 'name', id };
  };
  return w.within({ standIns }, () => {
    const place = pinned(w, node, hold);
    if (classes.length === 0) return [...lines, ...plainUpdate(w, { ...node, target: place })];
    // Reading an item or a property may run code, and so is done once.
    const isReadFreely = place.kind !== 'subscript' && !hasEffect(place, w.program);
    const changed = isReadFreely ? place : hold(place);
    const subject = expression(w, changed);
    const call = step(subject, form(w.names.member(method), expression(w, node.value)));
    const hasOperator = node.op !== '@' || w.program.methodNames.has('__matmul__');
    const own = store(w, changed, call);
    const test = isOfClass(w, subject, classes);
    const other = hasOperator ? plainUpdate(w, { ...node, target: changed }) : null;
    lines.push(...(other ? [`if ${test} ${block(own)} else ${block(other)};`] : own));
    return isReadFreely ? lines : [...lines, ...store(w, place, subject)];
  });
}

/** The target, in a form that can be written more than once. */
function pinned(w: Writer, { target: changed, value }: Update, hold: Hold): Expression {
  const { program } = w;
  const pin = (part: Expression): Expression => {
    if (part.kind === 'slice')
      return { ...part, bounds: part.bounds.map((bound) => bound && pin(bound)) };
    const stays = isSteady(part, program) || !hasEffect(value, program);
    return stays && isRepeatable(part, program) ? part : hold(part);
  };
  if (changed.kind === 'subscript')
    return { ...changed, object: pin(changed.object), index: pin(changed.index) };
  return changed.kind === 'attribute' && !program.meaningOf(changed)
    ? { ...changed, object: pin(changed.object) }
    : changed;
}

/** Whether Joopathon's own update does what Python's would for a value without `__iadd__`. */
function hasTwin(w: Writer, { target: changed, op, value }: Update): boolean {
  return !(
    op === '**' ||
    op === '@' ||
    needsSetter(w, changed) ||
    w.kinds.isBool(changed) ||
    (w.kinds.mayBeBool(changed) && (value.kind === 'number' || '-&|^'.includes(op))) ||
    (op === '%' && value.kind === 'tuple')
  );
}

function plainUpdate(w: Writer, node: Update): string[] {
  const { target: changed, op, value } = node;
  if (!hasTwin(w, node)) {
    const result = writeBinary(w, { ...node, kind: 'binary', left: changed, right: value });
    return store(w, changed, result);
  }
  const text = w.kinds.mayBeBool(value) ? numeric(w, value) : iterable(w, value, 'wholly');
  return [`${op}= ${target(w, changed)} ${text};`];
}
