import { isGetter, type ClassModel } from '../model/classes';
import { assignedName } from '../model/generated-methods';
import type { Class, Statement } from '../python/tree';
import { contains, docstringOf, isDefinition } from '../python/walk';
import { classAccessors, plainAccessors } from './accessors';
import {
  accessorName,
  classVariable,
  constantOf,
  copiedAttributes,
  declaredFields,
  storageOf,
} from './class-layout';
import { expression } from './expressions';
import { docLines } from './functions';
import { ID_COUNT, ID_FIELDS, idMethod } from './identity';
import { annotated } from './margins';
import { copiesAttributes, isAbstract, isCached, writeMethod } from './methods';
import { className } from './references';
import { nested } from './statements';
import { block, form, listing, step } from './text';
import { refuse, type Writer } from './writer';

function baseOf(w: Writer, model: ClassModel): string {
  const { bases, keywords, decorators } = model.node;
  if (bases.length > 1)
    refuse(
      bases[1],
      'a class with several bases',
      'keep one base, and hold an object of the other in a field',
    );
  if (keywords.length > 0)
    refuse(keywords[0], 'a metaclass', 'do its work in __init__, or in a function');
  if (decorators.length > 0)
    refuse(decorators[0], 'this decorator on a class', 'write out what it adds');
  const [base] = bases;
  if (base === undefined) return '';
  if (model.base || model.libraryBase || (w.job.isFragment && base.kind === 'name'))
    return expression(w, base);
  return refuse(
    base,
    `a class that extends \`${w.textOf(base)}\``,
    'only your own classes and exceptions can be extended; keep such a value in a field',
  );
}

/** Whether Python would refuse to make an object of it. */
function isAbstractClass(w: Writer, model: ClassModel): boolean {
  if (!model.lineage.some(({ node }) => w.program.abstractRoots.has(node))) return false;
  const definitionOf = (name: string): ReturnType<ClassModel['findMethod']> => {
    const nearest = model.lineage.find(
      ({ methods, getters, attributes }) =>
        methods.has(name) || getters.has(name) || attributes.has(name),
    );
    return nearest?.methods.get(name) ?? nearest?.getters.get(name);
  };
  const names = model.lineage.flatMap(({ methods, getters }) => [
    ...methods.keys(),
    ...getters.keys(),
  ]);
  return names.map(definitionOf).some((method) => method !== undefined && isAbstract(method));
}

/** The method that fills an object's fields from the class variables, once, whichever `__init__` runs first. */
function attributeCopier(w: Writer, model: ClassModel): string[] {
  if (!copiesAttributes(w, model)) return [];
  const copies = copiedAttributes(w, model).map(
    (name) => `set ${w.names.member(name)} ${classVariable(w, model, name)};`,
  );
  if (model.base)
    return copies.length === 0
      ? []
      : ['', `defun (fill-fields) ${block([': super (fill-fields);', ...copies])};`];
  const once = `if (not has-attributes) ${block(['set has-attributes true;', 'fill-fields;'])};`;
  const initializer = model.isException ? ['(* args)', ': super (__init__ (* args));'] : [''];
  return [
    ...[
      '',
      `defun (fill-fields) ${block(copies)};`,
      '',
      `defun (copy-attributes) ${block([once])};`,
    ],
    ...(model.methods.has('__init__')
      ? []
      : [
          '',
          `defun ${form('__init__', initializer[0])} ${block([...initializer.slice(1), 'copy-attributes;'])};`,
        ]),
  ];
}

function declarationsOf(w: Writer, model: ClassModel): string[] {
  const declaration = (member: string, name: string): string => {
    const constant = constantOf(model, name);
    return constant ? form('=', member, expression(w, constant)) : member;
  };
  const fields = declaredFields(w, model).map((name) => {
    const member = w.names.member(name);
    return storageOf(w, model, name) === 'first-value' ? declaration(member, name) : member;
  });
  const shared = [...model.attributes.keys()].filter(
    (name) => storageOf(w, model, name) !== 'first-value',
  );
  const caches = [...model.getters.values()]
    .filter((getter) => isGetter(getter) && isCached(getter))
    .map(({ name }) => `${accessorName(w, 'get', name)}-cache`);
  const flag = !model.base && copiesAttributes(w, model) ? ['has-attributes'] : [];
  const isNumbered = w.job.numberedClasses.has(model);
  return [
    listing('var', fields),
    listing('ivar', [...caches, ...flag, ...(isNumbered ? ID_FIELDS : [])]),
    listing('cvar', [
      ...shared.map((name) => declaration(classVariable(w, model, name), name)),
      ...(isNumbered ? [ID_COUNT] : []),
    ]),
  ];
}

/** An attribute that a class is given only later has its base's value until then. */
function inheritedValues(w: Writer, model: ClassModel): string[] {
  const { base, attributes } = model;
  return [...attributes.values()].flatMap(({ name, bindings }) => {
    if (bindings.length > 0 || !base?.findAttribute(name)) return [];
    const [own, inherited] = [model, base].map((each) =>
      step(className(w, each), classVariable(w, each, name)),
    );
    return [`set ${own} ${inherited};`];
  });
}

/** Python binds a function that a class holds, as if it were a method. */
function warnOfUnboundFunctions(w: Writer, { attributes }: ClassModel): void {
  for (const { name, bindings } of attributes.values()) {
    const value = bindings.at(-1)?.value;
    const by =
      value && w.program.variableOf(value.kind === 'call' ? value.callee : value)?.bindings[0].by;
    if (!value || by?.kind !== 'def' || (value.kind === 'call' && !contains(by.body, isDefinition)))
      continue;
    w.report(
      'warning',
      value,
      `if \`${name}\` is a function, it is not given \`self\``,
      'write a method that calls it',
    );
  }
}

export function writeClass(w: Writer, node: Class): string[] {
  const model = w.program.classes.get(node)!;
  const { isTop } = w.place;
  const name = className(w, model);
  const place = (definition: string[]): string[] => {
    if (!isTop) w.hoisted.push('', ...definition);
    return isTop ? definition : [];
  };
  if (model.origin?.is === 'enum') {
    w.mayShow('enums', { start: node.start, end: node.start + 5 });
    return place([
      ...docLines(node),
      `enum ${name} ${model.origin.members.map((member) => w.names.member(member)).join(' ')};`,
    ]);
  }

  const base = baseOf(w, model);
  const isAbstractOne = isAbstractClass(w, model);
  const [members, setUp]: string[][] = [[], []];
  const isDeclared = (statement: Statement): boolean =>
    constantOf(model, assignedName(statement) ?? '') !== null;
  w.within({ scope: model.scope, isTop: false }, () => {
    for (const statement of node.body.slice(docstringOf(node.body) === null ? 0 : 1)) {
      if (statement.kind === 'def')
        members.push(
          ...annotated(w, statement, () => writeMethod(w, model, statement, setUp, isAbstractOne)),
        );
      else if (!isDeclared(statement))
        setUp.push(...nested(w, [statement]).filter((line) => line !== ''));
    }
  });
  warnOfUnboundFunctions(w, model);
  members.push(
    ...plainAccessors(w, model),
    ...classAccessors(w, model),
    ...attributeCopier(w, model),
  );
  if (w.job.askedClasses.has(model))
    members.push('', `defun (own-class) ${block([`return ${name};`])};`);
  if (w.job.numberedClasses.has(model)) members.push(...idMethod(w, model));
  while (members[0] === '') members.shift();
  const head = form(
    isAbstractOne ? 'abclass' : 'class',
    name,
    base,
    ...declarationsOf(w, model),
    block(members),
  );
  return [
    ...place([...docLines(node), `${head.slice(1, -1)};`]),
    ...inheritedValues(w, model),
    ...setUp,
  ];
}
