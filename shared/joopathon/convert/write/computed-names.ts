/** `getattr`, `hasattr` and `setattr` by a computed name, which a helper matches with the names of members. */
import type { ClassModel } from '../model/classes';
import { fits, patternOf, shapeOf, type NameShape } from '../model/name-shapes';
import { TYPE_NAMES } from '../model/twins';
import { spanOf, type Attribute, type Call, type Expression } from '../python/tree';
import { store } from './assignments';
import { exactClassOf, isSuper, writeAttribute } from './attributes';
import { expression } from './expressions';
import { isLate } from './probes';
import { block, commented, form, quoted } from './text';
import { refuse, type Writer } from './writer';

const HINT = 'keep such values in a dict';
/** The name that stands for a helper's first parameter. */
const SUBJECT = 'the-subject';

/** What the text shows of one such call. */
interface Lookup {
  readonly object: Expression;
  readonly shape: NameShape;
  /** The class that the object is, or else is an object of, where that is known. */
  readonly owner: ClassModel | undefined;
  readonly isOfClass: boolean;
}

export function writeComputedGetattr(w: Writer, node: Call): string {
  return form(reader(w, node), ...node.args.map((arg) => expression(w, arg)));
}

export function writeComputedHasattr(w: Writer, node: Call): string {
  const args = node.args.map((arg) => expression(w, arg));
  return form(w.helper('has-member'), reader(w, node), ...args);
}

export function writeSetattr(w: Writer, node: Call): string {
  const lookup = lookupOf(w, node);
  if (lookup.isOfClass) refuse(node, '`setattr` on a class', HINT);
  if (!lookup.shape.isExact) {
    w.report(
      'warning',
      node,
      'this raises AttributeError for a field that the program assigns nowhere by its name',
      'give each field a first value in __init__',
    );
  }
  const helper = w.tailoredHelper('setattr', purposeOf('setattr', lookup), (name) => {
    const fields = fittingNames(w, lookup, ({ fields, setters }) => [...fields, ...setters.keys()]);
    if (fields.length === 0) refuse(node, '`setattr`, where no field has such a name', HINT);
    const write = (field: Attribute): string[] => [...store(w, field, 'value'), 'return;'];
    const body = [...switchOver(w, lookup, fields, write), raiseMissing(w)];
    return [...heading('setattr', lookup), `defun (${name} it name value) ${block(body)};`];
  });
  return form(helper, ...node.args.map((arg) => expression(w, arg)));
}

/** The helper that does what `getattr` would. */
function reader(w: Writer, node: Call): string {
  const lookup = lookupOf(w, node);
  return w.tailoredHelper('getattr', purposeOf('getattr', lookup), (name) => {
    const members = fittingNames(w, lookup, (model) => readableNames(model, lookup.isOfClass));
    if (!lookup.owner) members.push(...libraryNames(w).filter((each) => fits(each, lookup.shape)));
    const cases = switchOver(w, lookup, members, (member) => {
      const read = writeAttribute(w, member);
      if (!isLate(w, member.name)) return [`return ${read};`];
      return [`if (not (and fallback (is ${read} null))) ${block([`return ${read};`])};`];
    });
    // The member may be another class's.
    const handler = `except ${w.builtIn('AttributeError')} ${block(['if (not fallback) do (raise;);'])}`;
    const body = [
      ...(cases.length > 0 ? [`try ${block(cases)} ${handler};`] : []),
      'if fallback do (return (slice fallback 0););',
      raiseMissing(w),
    ];
    return [...heading('getattr', lookup), `defun (${name} it name (* fallback)) ${block(body)};`];
  });
}

function lookupOf(w: Writer, node: Call): Lookup {
  const { program } = w;
  const [object, name] = node.args;
  const named = exactClassOf(w, object);
  const owner = named ?? program.instanceOf(object);
  if (!owner) checkObject(w, node, object);
  return { object, shape: shapeOf(name, program), owner, isOfClass: named !== undefined };
}

/** The helpers know only the members that objects have from the program. */
function checkObject(w: Writer, node: Call, object: Expression): void {
  const { program } = w;
  const { flows } = program;
  const isOfLibrary = flows.mayBeOfLibrary(object);
  const isForeign =
    program.isClassObject(object) ||
    isSuper(w, object) ||
    TYPE_NAMES.has(program.pathOf(object)) ||
    (flows.classesOf(object)?.length === 0 && !(isOfLibrary && program.tupleFields.size > 0)) ||
    program.classes.size + program.tupleFields.size === 0;
  if (isForeign)
    refuse(node, `this \`${program.calleeOf(node)}\` on what is no object of your classes`, HINT);
  if (isOfLibrary || !flows.classesOf(object) || flows.classValuesOf(object).length > 0) {
    w.report(
      'warning',
      node,
      'this finds only the members that objects of your classes have',
      "for a class, or a value of the library's, look the name up in a dict",
    );
  }
}

function purposeOf(builtIn: string, { shape, owner, isOfClass }: Lookup): string {
  return [builtIn, patternOf(shape), owner?.module.name, owner?.node.start, isOfClass].join();
}

function readableNames(model: ClassModel, isOfClass: boolean): string[] {
  const { origin, attributes, methods, innerClasses, fields, getters } = model;
  const members = origin && 'members' in origin ? origin.members : [];
  return [
    ...(isOfClass ? members : [...fields, ...getters.keys()]),
    ...attributes.keys(),
    ...methods.keys(),
    ...innerClasses.keys(),
  ];
}

/** Those of named tuples and enums, which are no classes here. */
function libraryNames({ program }: Writer): string[] {
  return [...program.tupleFields, ...(program.enumForms.has('enum') ? ['name', 'value'] : [])];
}

function fittingNames(
  w: Writer,
  { shape, owner, isOfClass }: Lookup,
  namesOf: (model: ClassModel) => string[],
): string[] {
  const models = (isOfClass ? owner?.lineage : owner?.relatives) ?? [...w.program.classes.values()];
  return models.flatMap(namesOf).filter((name) => fits(name, shape));
}

/** Nothing, if there are no names. */
function switchOver(
  w: Writer,
  { object, isOfClass }: Lookup,
  names: readonly string[],
  write: (member: Attribute) => string[],
): string[] {
  const span = spanOf(object);
  const subject: Expression = isOfClass ? object : { ...span, kind: 'name', id: SUBJECT };
  const cases = w.within({ standIns: new Map([[SUBJECT, 'it']]) }, () =>
    [...new Set(names)].map((name) => {
      const lines = write({ ...span, kind: 'attribute', object: subject, name });
      return `case ${quoted(name)} ${block(lines)}`;
    }),
  );
  return cases.length > 0 ? [`switch name ${cases.join(' ')};`] : [];
}

function raiseMissing(w: Writer): string {
  return `raise ${form(w.helper('no-member'), 'it', 'name')};`;
}

function heading(builtIn: string, { shape, owner, isOfClass }: Lookup): string[] {
  const whose = owner
    ? `${isOfClass ? 'the class' : 'an object of'} ${owner.node.name}`
    : 'any object';
  const which = patternOf(shape) === '*' ? '' : ` that are named ${patternOf(shape)}`;
  return commented(`Python's ${builtIn}, for the members of ${whose}${which}.`);
}
