import type { Entry, Expression, Subscript } from '../python/tree';
import { isArgs, membersOf, writeAttribute } from './attributes';
import { noteHeld, numeric } from './bools';
import { writeCall } from './calls';
import { writeLambda } from './functions';
import { iterable, writeComprehension } from './iteration';
import { writeBinary, writeCompare } from './operators';
import { writeReference } from './references';
import { writeTemplate } from './strings';
import { block, form, quoted, step } from './text';
import { refuse, type Writer } from './writer';

export function expression(w: Writer, node: Expression): string {
  switch (node.kind) {
    case 'name':
      return writeReference(w, node, w.program.meaningOf(node));
    case 'number':
      return node.text;
    case 'text':
      return quoted(node.value);
    case 'constant':
      return String(node.value);
    case 'ellipsis':
      return refuse(node, '`...` as a value', 'use None');
    case 'template':
      return writeTemplate(w, node);
    case 'list':
      noteHeld(w, node.items);
      return form('lyst', ...itemsOf(w, node.items));
    case 'tuple':
      noteHeld(w, node.items);
      return node.items.length === 0 ? '()' : form('tuple', ...itemsOf(w, node.items));
    case 'set':
      w.mayShow('sets', node);
      noteHeld(w, node.items);
      return form(w.builtIn('hashset'), form('lyst', ...itemsOf(w, node.items)));
    case 'dict':
      return `(${['dict', ...node.entries.map((each) => entry(w, each))].join(' ')})`;
    case 'comprehension':
      return writeComprehension(w, node);
    case 'unary':
      if (node.op === 'not') return form('not', expression(w, node.operand));
      if (node.op === '-' && node.operand.kind === 'number') return `-${node.operand.text}`;
      if (node.op === '+')
        return node.operand.kind === 'number'
          ? node.operand.text
          : form('*', numeric(w, node.operand), '1');
      return form(node.op, numeric(w, node.operand));
    case 'binary':
      return writeBinary(w, node);
    case 'logical':
      return form(node.op, ...itemsOf(w, node.operands));
    case 'compare':
      return writeCompare(w, node);
    case 'conditional':
      return form('?', ...itemsOf(w, [node.test, node.then, node.otherwise]));
    case 'lambda':
      return writeLambda(w, node);
    case 'call':
      return writeCall(w, node);
    case 'attribute':
      return writeAttribute(w, node);
    case 'subscript':
      return writeSubscript(w, node);
    case 'walrus': {
      const name = expression(w, node.target);
      if (w.assignedAhead.has(node)) return name;
      // Only a statement can assign.
      const value = w.fresh('value');
      const assigning = form(
        'lambda',
        form(value),
        block([`set ${name} ${value};`, `return ${value};`]),
      );
      return form('call', assigning, expression(w, node.value));
    }
    case 'yield':
      if (node.value === null) return '(yield)';
      return node.delegates
        ? form('yield from', iterable(w, node.value, 'partly'))
        : form('yield', expression(w, node.value));
    case 'slice':
      return refuse(node, 'several slices in one subscript', 'slice each level by itself');
    case 'starred':
      return refuse(node, 'a `*` that stands alone', 'put it in a list or a tuple');
    case 'foreign':
      return refuse(node, node.what, node.hint);
  }
}

export function itemsOf(w: Writer, items: readonly Expression[]): string[] {
  return items.map((item) =>
    item.kind === 'starred' ? form('*', iterable(w, item.value, 'wholly')) : expression(w, item),
  );
}

export function entry(w: Writer, { key, value }: Entry): string {
  noteHeld(w, key ? [key, value] : []);
  return key === null
    ? form('**', expression(w, value))
    : form(':', expression(w, key), expression(w, value));
}

export function writeSubscript(w: Writer, { object, index }: Subscript): string {
  const model = w.program.classOf(object);
  if (model?.isEnum) {
    return form(
      'slice',
      `(dict (: (: member name) member) for member in ${membersOf(w, model)})`,
      expression(w, index),
    );
  }
  // `Stack[int]` is `Stack`.
  if (model || /^(list|dict|set|tuple|(collections|typing)\.\w+)$/.test(w.program.pathOf(object)))
    return expression(w, object);
  if (object.kind === 'attribute' && isArgs(w, object) && w.textOf(index) === '0')
    return step(expression(w, object.object), 'message');
  const items = expression(w, object);
  noteHeld(w, [index]);
  if (index.kind !== 'slice')
    return form(
      'slice',
      items,
      w.kinds.isBool(index) ? boolIndex(w, object, index) : expression(w, index),
    );
  checkSliced(w, object, index);
  const [lower, upper, stride] = index.bounds.map((bound) => (bound ? numeric(w, bound) : null));
  return form('slice', items, lower ?? (stride ? 'all' : '0'), upper ?? 'all', stride ?? '');
}

function checkSliced(w: Writer, object: Expression, index: Expression): void {
  const { program } = w;
  if (!program.methodNames.has('__getitem__')) return;
  const hint = 'give the class a method that takes the bounds';
  if (program.instanceOf(object)) refuse(index, 'a slice of an object of a class', hint);
  const model = program.flows.classesOf(object)?.find((each) => each.findMethod('__getitem__'));
  if (model)
    w.report(
      'warning',
      index,
      `this raises TypeError for an object of \`${model.node.name}\``,
      hint,
    );
}

/** A bool is an index to a list, but stays itself as the key of a dict. */
function boolIndex(w: Writer, object: Expression, index: Expression): string {
  const values = [
    object,
    ...(w.program.variableOf(object)?.bindings ?? []).map(({ value }) => value),
  ];
  const isDict = values.some(
    (value) =>
      value?.kind === 'dict' || /dict|Counter/i.test(w.program.calleeOf(value ?? undefined)),
  );
  return isDict ? expression(w, index) : numeric(w, index);
}
