/** Ties each class of a module to its base and its hedrons. */
import { BUILT_INS } from '../../library/built-ins';
import { hedronsInOrder } from '../../code/inheritance';
import { Op } from '../../code/op';
import type { ClassCode } from '../../code/program';
import type { Path } from '../../syntax/tree';
import { describeBinding, isNamespace, type Binding, type ClassBinding } from '../symbols/bindings';
import { EXCEPTION_FIELDS, findBuiltIn } from '../symbols/library-bindings';
import { findAccessor } from '../symbols/members';
import type { Module } from '../symbols/module';
import { lost, resolveExport } from '../symbols/namespaces';
import { NO_OPERANDS, type ProgramBuilder } from '../symbols/program-builder';
import { declaredHere, suggest, type Advice } from '../symbols/reporter';
import { checkAbstractMethods, declareMembers } from './class-members';

interface Parent {
  readonly path: Path;
  readonly binding: Binding;
}

/** Completes ancestors first, so a class's index is above those of its base and hedrons. */
export function completeClasses(module: Module, builder: ProgramBuilder): void {
  const parents = new Map<ClassBinding, Parent[]>();
  for (const start of module.classes) {
    const stack = [start];
    for (let type = stack.at(-1); type !== undefined; type = stack.at(-1)) {
      const known = parents.get(type);
      if (known !== undefined) {
        if (type.index < 0) complete(type, known, builder);
        stack.pop();
        continue;
      }
      const found = resolveParents(type);
      parents.set(type, found);
      for (const { binding } of found) {
        const isWaiting = binding.kind === 'class' && binding.module === module;
        if (isWaiting && !parents.has(binding)) stack.push(binding);
      }
    }
  }
}

function resolveParents({ node, module }: ClassBinding): Parent[] {
  const paths = node.base === null ? node.does : [node.base, ...node.does];
  return paths.map((path) => ({ path, binding: resolvePath(path, module) }));
}

function resolvePath({ names: [head, ...rest] }: Path, module: Module): Binding {
  const { reporter, references } = module;
  let binding = module.find(head.text) ?? findBuiltIn(head.text) ?? lost(head);
  references.set(head, binding);
  const isExcused = head.text === '' || module.hasLostWildcard || module.find(head.text);
  if (binding.kind === 'lost' && !isExcused) {
    reporter.error(head, `there is no class or hedron \`${head.text}\``, () => {
      if (head.text === 'object') return { hint: 'a class needs no base; leave `object` out' };
      const names = [...module.visible().keys(), ...BUILT_INS.all.map(({ name }) => name)];
      return suggest(head, names, 'define it, or import it');
    });
  }
  for (const name of rest) {
    if (binding.kind === 'lost') break;
    if (isNamespace(binding)) binding = resolveExport(binding, name, reporter);
    else {
      reporter.error(name, `\`${binding.name}\` is ${describeBinding(binding)}, not a module`);
      binding = lost(name);
    }
    references.set(name, binding);
  }
  return binding;
}

function complete(type: ClassBinding, parents: readonly Parent[], builder: ProgramBuilder): void {
  for (const parent of parents) {
    const isAdopted = parent.binding.kind !== 'lost' && adopt(type, parent);
    const inheritsLoss = parent.binding.kind === 'class' && parent.binding.hasLostAncestor;
    if (!isAdopted || inheritsLoss) type.hasLostAncestor = true;
  }
  type.hedrons = hedronsInOrder(type.does, type.base?.kind === 'class' ? type.base : null);

  declareMembers(type, builder);
  checkAbstractMethods(type);
  type.index = builder.program.classes.push(classCode(type, builder)) - 1;
}

/** Makes the parent the class's base or one of its hedrons, or says why it cannot be. */
function adopt(type: ClassBinding, { path, binding }: Parent): boolean {
  const refuse = (message: string, advice: Advice = {}): false => {
    type.module.reporter.error(path, message, { related: declaredHere(binding), ...advice });
    return false;
  };
  const isHedron = binding.kind === 'class' && binding.flavor === 'hedron';
  const is = `\`${binding.name}\` is ${describeBinding(binding)}`;
  const written = type.module.source.slice(path);

  if (binding.kind === 'class' && binding.index < 0) {
    const through = binding === type ? '' : `, through \`${binding.name}\``;
    return refuse(`\`${type.name}\` inherits from itself${through}`, { related: [] });
  }
  if (path === type.node.base) {
    if (isHedron) {
      const hint = `list it as a hedron: class ${type.name} (does ${written}) …`;
      return refuse(`${is}, and cannot be a base class`, { hint });
    }
    const isException = binding.kind === 'library' && binding.entry.isException;
    if (binding.kind === 'library' && binding.entry.kind === 'class' && !isException) {
      return refuse(`${is}, and cannot be extended`, { hint: 'keep such an object in a field' });
    }
    if (binding.kind !== 'class' && !isException) return refuse(`${is}, not a class`);
    type.base = binding;
    type.namesInTree =
      binding.kind === 'class' ? binding.namesInTree : new Set(EXCEPTION_FIELDS.keys());
    return true;
  }
  if (!isHedron) {
    const mayBeBase = binding.kind === 'class' && type.flavor !== 'hedron';
    const hint = `a base class follows the name: class ${type.name} ${written} …`;
    return refuse(`${is}, and \`does\` takes only hedrons`, mayBeBase ? { hint } : {});
  }
  if (type.does.includes(binding)) return refuse(`\`${binding.name}\` is listed twice`);
  type.does.push(binding);
  return true;
}

function classCode(type: ClassBinding, builder: ProgramBuilder): ClassCode {
  const { base, node } = type;
  const members = [...type.members.values()];
  const [op, index] =
    base?.kind === 'library'
      ? [Op.Library, builder.libraryEntry(base.entry)]
      : [Op.Class, base?.index];
  return {
    name: type.name,
    kind: type.flavor,
    base: base && builder.node(op, node.base ?? node, NO_OPERANDS, index),
    hedrons: type.does.map((hedron) => hedron.index),
    fields: members
      .filter((member) => member.kind === 'field')
      .map((field) => {
        const setter = field.access === 'guarded' ? findAccessor(field, 'setters') : undefined;
        return {
          name: builder.name(field.name),
          kind: field.access,
          initial: builder.initial(field.node.value),
          setter: setter === undefined ? null : builder.name(setter.name),
        };
      }),
    methods: members
      .filter((member) => member.kind === 'method')
      .map(({ name, isPrivate, index }) => {
        return { name: builder.name(name), isPrivate, function: index };
      }),
  };
}
