/** Gives classes the members that their own bodies do not show. */
import type { Attribute } from '../python/tree';
import { mentions } from '../python/walk';
import { copyOf } from './class-shorthands';
import { isClassMethod, isStatic, type ClassModel } from './classes';
import { Witness } from './evidence';
import { fits, shapeOf } from './name-shapes';
import type { Program } from './program';
import type { Scopes } from './scopes';
import { noteSetattr } from './survey';

/** A class method becomes static, and `cls` its class. So each subclass needs a copy of its own. */
export function handDownClassMethods({ methods, subclasses }: ClassModel, scopes: Scopes): void {
  for (const heir of subclasses) {
    for (const [name, method] of methods) {
      if (!isClassMethod(method) || isStatic(method) || heir.scope.variables.has(name)) continue;
      if (!mentions(method.body, method.parameters[0].name)) continue;
      const copy = copyOf(method, heir.node);
      scopes.addInherited(copy, method, heir.node);
      heir.node.body.push(copy);
      heir.methods.set(name, copy);
    }
    handDownClassMethods(heir, scopes);
  }
}

/** Gives each class the attributes that are assigned to its objects, wherever that is done. */
export function placeFields(program: Program): void {
  const models = [...program.classes.values()];
  const doubtful: Attribute[] = [];
  for (const [name, stores] of program.stores) {
    const strangers: Attribute[] = [];
    let hasStranger = false;
    for (const { target, isUpdate } of stores) {
      const { object } = target;
      const [named, owner] = [program.classOf(object), program.instanceOf(object)];
      if (named && !named.attributes.has(name)) {
        named.attributes.set(name, { name, scope: named.scope, bindings: [], users: new Set() });
      } else if (owner) {
        if (!owner.hasProperty(name)) owner.fields.add(name);
      } else if (!program.isClassObject(object) && program.pathOf(object) === '') {
        hasStranger = true;
        if (!isUpdate) strangers.push(target);
      }
    }
    if (!hasStranger) continue;
    const holders = models.filter((model) => model.holds(name) || model.getters.has(name));
    // A name that no class has goes to them all.
    const takers =
      holders.length > 0
        ? holders
        : models.filter((model) => !model.base && !model.isEnum && !model.has(name));
    for (const model of takers) if (!model.getters.has(name)) model.fields.add(name);
    if (holders.length > 0 && models.some((model) => mayGain(model, name)))
      doubtful.push(...strangers);
  }
  if (doubtful.length > 0) placeByEvidence(program, doubtful);
}

/** A `setattr` by a computed name makes no new names, but may give an object its own value of a class attribute. */
export function placeComputedFields(program: Program): void {
  const isChangedInClass = (name: string): boolean =>
    program.stores.get(name)?.some(({ target }) => program.isClassObject(target.object)) === true;
  const noted = new Set<string>();
  for (const call of program.computedStores) {
    const [object, computed] = call.args;
    if (program.isClassObject(object)) continue;
    const shape = shapeOf(computed, program);
    const models =
      program.instanceOf(object)?.relatives ??
      program.flows.classesOf(object)?.flatMap(({ lineage }) => lineage) ??
      program.classes.values();
    for (const { isEnum, attributes, fields, setters } of models) {
      if (isEnum) continue;
      for (const name of attributes.keys())
        if (fits(name, shape) && !isChangedInClass(name)) fields.add(name);
      for (const name of [...fields, ...setters.keys()]) {
        if (!fits(name, shape) || noted.has(name)) continue;
        // Even within `__init__` it may pass a field over, and so does not count as giving a first value.
        noteSetattr(program, call, name, null);
        noted.add(name);
      }
    }
  }
}

function canGive(model: ClassModel, name: string): boolean {
  return model.has(name) || model.hasProperty(name) || name.startsWith('__');
}

/** A field would push a method of its name aside. */
function mayGain(model: ClassModel, name: string): boolean {
  const isTaken = model.descendants.some(({ methods }) => methods.has(name));
  return !canGive(model, name) && !isTaken && !model.isEnum;
}

/**
 * Some class has each of these attributes, but the object that is given it may be of another. Each class
 * that reaches the place gains it, unless the code there rules it out.
 */
function placeByEvidence(program: Program, targets: readonly Attribute[]): void {
  const { evidence, replaced } = new Witness(program);
  const all = [...program.classes.values()];
  const guessed = new Set<string>();
  let claims = targets.flatMap((target) => {
    if (replaced.has(target)) return [];
    const { name, object } = target;
    const { reads = [], testedFor } = evidence.get(target) ?? {};
    const needs = [...reads];
    const reached = program.flows.classesOf(object);
    if (reached === null) {
      // A guess goes through all classes, so the same one is not made twice.
      const guess = [name, testedFor?.module.name, testedFor?.node.start, ...needs].join();
      if (guessed.has(guess)) return [];
      guessed.add(guess);
    }
    const models = (reached ?? all).filter(
      ({ lineage }) => !testedFor || lineage.includes(testedFor),
    );
    // A needless field is a smaller harm than a missing one, unless the program asks who has it.
    const isGuess = reached === null || program.probed.has(name);
    if (isGuess && models.some((model) => [name, ...needs].every((each) => canGive(model, each))))
      return [];
    return models.filter((model) => mayGain(model, name)).map((model) => ({ model, name, needs }));
  });
  // A class may have what is needed only by another claim, so they fall in turn.
  for (let count = -1; count !== claims.length;) {
    count = claims.length;
    const claimed = new Map(all.map((each) => [each, new Set<string>()]));
    for (const { model, name } of claims) claimed.get(model)!.add(name);
    claims = claims.filter(({ model, needs }) =>
      needs.every((name) => canGive(model, name) || claimed.get(model)!.has(name)),
    );
  }
  for (const { model, name } of claims) model.fields.add(name);
}
