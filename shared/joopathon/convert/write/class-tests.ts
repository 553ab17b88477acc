/** Tests that the converter adds, where what must be written depends on the class of a value. */
import type { ClassModel } from '../model/classes';
import type { Expression } from '../python/tree';
import { mayImport } from './module-imports';
import { className, definedName, variableOfClass } from './references';
import { form, quoted } from './text';
import type { Writer } from './writer';

/** Of the classes that pass a test, those that a value may be of. */
export function classesWith(
  w: Writer,
  node: Expression,
  test: (model: ClassModel) => boolean,
): ClassModel[] {
  const all = [...w.program.classes.values()];
  return all.some(test) ? (w.program.flows.classesOf(node) ?? all).filter(test) : [];
}

/** Whether a value is of one of some classes, or of one below them. */
export function isOfClass(w: Writer, subject: string, classes: readonly ClassModel[]): string {
  const tops = classes.filter(({ base }) => !base?.lineage.some((each) => classes.includes(each)));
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
