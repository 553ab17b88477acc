/** Tests that the converter adds, where what must be written depends on the class of a value. */
import type { ClassModel, Trait } from '../model/classes';
import type { Expression } from '../python/tree';
import { mayImport } from './module-imports';
import { className, definedName, variableOfClass } from './references';
import { block, form, quoted } from './text';
import type { Writer } from './writer';

/** A longer list is written once, in a helper, and not wherever it is tested. */
const MOST_NAMED = 12;

/** Of the classes with a trait, those that a value may be of. Where they are many, it gives them all. */
export function classesWith(
  w: Writer,
  node: Expression,
  trait: Trait,
  name = '',
): readonly ClassModel[] {
  const all = w.program.classesWith(trait, name);
  if (all.length === 0) return all;
  const reached = w.program.flows.classesOf(node)?.filter((model) => trait(model, name));
  return reached && reached.length <= MOST_NAMED ? reached : all;
}

/** Whether a value is of one of some classes, or of one below them. */
export function isOfClass(w: Writer, subject: string, classes: readonly ClassModel[]): string {
  if (classes.length <= MOST_NAMED || w.job.isFragment) return classTest(w, subject, classes);
  const helper = w.tailoredHelper('is-of-classes', classes, (name) => [
    `defun (${name} it) ${block([`return ${classTest(w, 'it', classes)};`])};`,
  ]);
  return form(helper, subject);
}

function classTest(w: Writer, subject: string, classes: readonly ClassModel[]): string {
  const all = new Set(classes);
  const tops = classes.filter(({ base }) => !base?.lineage.some((each) => all.has(each)));
  if (tops.every(({ module }) => mayImport(w, module))) {
    const names = tops.map((model) => className(w, model));
    return form(
      w.builtIn('isinstance'),
      subject,
      names.length === 1 ? names[0] : form('tuple', ...names),
    );
  }
  const names = tops
    .flatMap((model) => [model, ...model.descendants])
    .map((model) => quoted(definedName(w, variableOfClass(model))));
  return form('in', form(w.builtIn('typeof'), subject), form('tuple', ...names));
}
