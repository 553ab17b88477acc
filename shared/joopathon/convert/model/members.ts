/** Gives classes the members that their own bodies do not show. */
import { mentions } from '../python/walk';
import { copyOf } from './class-shorthands';
import { isClassMethod, isStatic, type ClassModel } from './classes';
import type { Program } from './program';
import type { Scopes } from './scopes';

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

/** An attribute that is assigned to objects of no known class, and that no class has, goes to them all. */
export function placeFields(program: Program): void {
  const models = [...program.classes.values()];
  for (const [name, stores] of program.stores) {
    let hasStranger = false;
    for (const { target } of stores) {
      const { object } = target;
      const [named, owner] = [program.classOf(object), program.instanceOf(object)];
      if (named && !named.attributes.has(name)) {
        named.attributes.set(name, { name, scope: named.scope, bindings: [], users: new Set() });
      } else if (owner) {
        if (!owner.lineage.some(({ getters }) => getters.has(name))) owner.fields.add(name);
      } else if (!program.isClassObject(object)) {
        hasStranger ||= program.pathOf(object.kind === 'call' ? object.callee : object) === '';
      }
    }
    if (!hasStranger) continue;
    const holders = models.filter((model) => model.holds(name) || model.getters.has(name));
    const takers =
      holders.length > 0
        ? holders
        : models.filter((model) => !model.base && !model.isEnum && !model.has(name));
    for (const model of takers) if (!model.getters.has(name)) model.fields.add(name);
  }
}
