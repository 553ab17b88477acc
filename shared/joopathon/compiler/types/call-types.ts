import { isExpression, isSpread } from '../../code/families';
import type { CodeNode } from '../../code/program';
import type { Keyword } from '../../runtime/calls';
import { INIT } from '../../runtime/classes';
import type { Scalar } from '../../code/scalars';
import { bindingOf } from './binding';
import { ContainerTypes } from './container-types';
import { ClassFacts, FunctionFacts } from './facts';
import { DICT, FUNCTION, INSTANCE, kindOf, NULL, OBJECT, OTHER, TUPLE } from './kinds';
import { declaredType, libraryMethodType } from './library-types';
import { ANY, NEVER, opaque, typeOf, type Type } from './solver';

/** The last types belong to the keywords. */
export interface Arguments {
  readonly types: readonly Type[];
  readonly keywords: readonly Keyword[];
  /** In a call that spreads, how many arguments come first, whose places are known. */
  readonly placed?: number;
}

/** How types go through calls and members. */
export class CallTypes extends ContainerTypes {
  call(callee: Type, args: Arguments): Type {
    const isUnknown =
      (callee.isOpaque && callee.kinds & (FUNCTION | OTHER | OBJECT)) ||
      this.mayOverload(callee, 'calling');
    const results = callee.referents.map((referent) => {
      if (referent instanceof FunctionFacts) return this.enter(referent, args);
      return referent instanceof ClassFacts ? this.construct(referent, args) : NEVER;
    });
    return this.solver.joinAll([...results, isUnknown ? this.lose(args.types) : NEVER]);
  }

  /** For a use of values of which nothing is known. */
  lose(types: readonly Type[]): Type {
    for (const type of types) this.solver.escape(type);
    return ANY;
  }

  member(object: Type, name: number): Type {
    const { inference, solver } = this;
    if (inference.reach !== 'whole') return this.lose([object]);
    const { stored, methods } = inference.named(name);
    inference.hasCallbacks ||= methods.length > 0;
    const found =
      object.kinds & (INSTANCE | OTHER)
        ? [solver.read(stored), ...methods.map(({ type }) => type)]
        : [];
    found.push(this.libraryProperty(object, name));
    if (inference.library.methods(object.kinds, name).length === 0) return solver.joinAll(found);
    solver.escape(object);
    return solver.joinAll([...found, opaque(FUNCTION)]);
  }

  send(node: CodeNode, object: Type, args: Arguments): Type {
    const { inference, solver } = this;
    if (inference.reach !== 'whole') return this.lose([object, ...args.types]);
    const results = inference.library
      .methods(object.kinds, node.index)
      .map((method) =>
        args.placed === undefined
          ? libraryMethodType(this, node, method, object, args)
          : this.lose([object, ...args.types]),
      );
    results.push(this.call(this.libraryProperty(object, node.index), args));
    if (object.kinds & (INSTANCE | OTHER)) {
      const { stored, methods } = inference.named(node.index);
      results.push(this.call(solver.read(stored), args));
      solver.spend(methods.length >> 2);
      for (const method of methods) results.push(this.enter(method, args));
    }
    return solver.joinAll(results);
  }

  sendToSuper({ index: name }: CodeNode, args: Arguments): Type {
    const { inference, facts } = this;
    const member = inference.runtime.classAt(facts.code.owner!).inheritedMembers().get(name);
    if (member?.kind === 'method') return this.enter(inference.functionAt(member.function), args);
    const unknown = this.lose(args.types);
    return name === INIT ? typeOf(NULL) : unknown;
  }

  protected argumentsOf(
    nodes: readonly CodeNode[],
    typeOfNode: (node: CodeNode) => Type,
  ): Arguments {
    const types = nodes.map(typeOfNode);
    if (nodes.some(({ op }) => isSpread(op))) {
      return { types, keywords: [], placed: nodes.findIndex(({ op }) => !isExpression(op)) };
    }
    return { types, keywords: this.inference.runtime.keywordsOf(nodes) };
  }

  /** What the library may hold under a name, apart from the methods of its types. */
  private libraryProperty({ kinds }: Type, name: number): Type {
    const { library } = this.inference;
    if (library.mayHaveUnlisted(kinds, name)) return ANY;
    return this.solver.joinAll(library.properties(kinds, name).map(declaredType));
  }

  private enter(callee: FunctionFacts, args: Arguments): Type {
    const { solver, inference } = this;
    const given = args.placed === undefined ? this.bound(callee, args) : this.spread(callee, args);
    if (!given) return NEVER;

    const { parameters, hasRest } = callee.code;
    callee.parameters.forEach((cell, slot) => {
      const gathered = opaque(slot === parameters.length && hasRest ? TUPLE : DICT);
      solver.write(cell, given[slot] ?? gathered);
    });
    callee.reach();
    solver.runEarly(callee);
    return inference.reach === 'blind' ? this.lose(args.types) : solver.read(callee.result);
  }

  /** What each named parameter gets; null if the call would fail. */
  private bound(callee: FunctionFacts, { types, keywords }: Arguments): Type[] | null {
    const binding = bindingOf(callee.code, types.length, keywords);
    if (!binding) return null;
    if (callee.parameters.length > binding.length)
      this.lose(types.filter((_, at) => !binding.includes(at)));
    return binding.map((at, slot) => (at === null ? this.defaultOf(callee, slot) : types[at]));
  }

  /** From the first spread on, any argument may go to any parameter that is left. */
  private spread(callee: FunctionFacts, { types, placed = 0 }: Arguments): Type[] {
    const { parameters, required } = callee.code;
    const unplaced = this.solver.joinAll(types.slice(placed));
    if (callee.parameters.length > parameters.length)
      this.lose(types.slice(Math.min(placed, parameters.length)));
    return parameters.map((_, slot) => {
      if (slot < placed) return types[slot];
      return slot < required ? unplaced : this.solver.join(unplaced, this.defaultOf(callee, slot));
    });
  }

  private defaultOf({ code }: FunctionFacts, slot: number): Type {
    return typeOf(kindOf(this.inference.runtime.initialValue(code.slots[slot]) as Scalar));
  }

  private construct({ init, objects }: ClassFacts, args: Arguments): Type {
    if (init) this.enter(init, args);
    else this.lose(args.types);
    return typeOf(INSTANCE, this.inference.types ? objects : undefined);
  }
}
