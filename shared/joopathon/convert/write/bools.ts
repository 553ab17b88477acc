/** Bools are no numbers here, and have no order. Those that the text shows are made into ints. */
import { holdsBools } from '../model/kinds';
import type { Call, Expression } from '../python/tree';
import { applied } from './calls';
import { expression } from './expressions';
import { form } from './text';
import type { Writer } from './writer';

/** An operand that must be a number. */
export function numeric(w: Writer, node: Expression): string {
  if (node.kind === 'constant' && node.value !== null) return node.value ? '1' : '0';
  const text = expression(w, node);
  if (!w.kinds.mayBeBool(node)) return text;
  w.mayShow('bools', node);
  return form(w.kinds.isBool(node) ? w.builtIn('int') : w.helper('as-number'), text);
}

/** An operand that must have an order. */
export function ordered(w: Writer, node: Expression): string {
  if (node.kind !== 'tuple' || node.items.some(({ kind }) => kind === 'starred'))
    return numeric(w, node);
  return node.items.length === 0
    ? '()'
    : form('tuple', ...node.items.map((item) => ordered(w, item)));
}

/** A bool that goes into a container is lost from sight, and may yet be used as a number. */
export function noteHeld(w: Writer, values: readonly Expression[]): void {
  if (w.differences.has('bools')) return;
  const held = values.find((value) => w.kinds.mayBeBool(value));
  if (held) w.mayShow('bools', held);
}

export function keyFunction(w: Writer, node: Expression): string {
  const kind = w.kinds.ofResult(node);
  if (!holdsBools(kind)) return expression(w, node);
  if (node.kind !== 'lambda') {
    const ordering = kind === 'bool' ? w.builtIn('int') : w.helper('sort-key');
    return form('lambda (key-item)', form(ordering, applied(w, node, ['key-item'])));
  }
  const [result] = node.body;
  const value = result.kind === 'return' ? result.value! : node;
  const isSeen = value.kind === 'tuple' || w.kinds.mayBeBool(value);
  return w.within({ scope: w.program.scopes.scopeOf(node) }, () =>
    form(
      'lambda',
      form(...node.parameters.map(({ name }) => w.names.local(name))),
      isSeen ? ordered(w, value) : form(w.helper('sort-key'), expression(w, value)),
    ),
  );
}

/** The key that a sort, `min` or `max` needs, if it has none and its items may hold bools. */
export function impliedKey(w: Writer, { keywords }: Call, items: Expression): string[] {
  const kind = items.kind === 'comprehension' ? w.kinds.ofElements(items) : w.kinds.of(items);
  const hasKey = keywords.some(({ name }) => name === 'key' || name === null);
  return hasKey || !holdsBools(kind) ? [] : [form('= key', w.helper('sort-key'))];
}
