/** Joopathon has no `id`, so the objects that are asked for theirs are numbered by their class. */
import { TRAITS, type ClassModel } from '../model/classes';
import type { Call, Expression } from '../python/tree';
import { classesWith } from './class-tests';
import { expression } from './expressions';
import { step } from './text';
import { refuse, type Writer } from './writer';

/** The `x` of `id(x)`. */
export function identified(w: Writer, node: Expression): Expression | null {
  return node.kind === 'call' && node.args.length === 1 && w.program.calleeOf(node) === 'id'
    ? node.args[0]
    : null;
}

export function writeId(w: Writer, node: Call, operand: Expression): string {
  const hint = 'compare with `is`, or keep the value in an object of a class';
  const classes = classesWith(w, operand, TRAITS.staysClass);
  if (classes.length === 0) refuse(node, 'the `id` of what is no object of your classes', hint);
  if (!w.program.instanceOf(operand))
    w.report(
      'warning',
      node,
      'this raises AttributeError for what is no object of your classes',
      hint,
    );
  return idOf(w, expression(w, operand), classes);
}

export function idOf(w: Writer, object: string, classes: readonly ClassModel[]): string {
  for (const { root } of classes) w.job.numberedClasses.add(root);
  return step(object, '(own-id)');
}

export const ID_FIELDS = ['id-number', 'id-owner'];
export const ID_COUNT = '(= ids-given 0)';

/** The remainder of an id tells the class, so that no count need be shared between modules. */
export function idMethod(w: Writer, model: ClassModel): string[] {
  const models = [...w.program.classes.values()];
  return [
    '',
    `# Python's id. A copy of an object has another owner, and so gets a number of its own.
defun (own-id) do (
if (not (and id-owner (is (call id-owner) self))) do (
set id-owner (lambda () self);
++ ids-given;
set id-number (+ (* ids-given ${models.length}) ${models.indexOf(model)});
);
return id-number;
);`,
  ];
}
