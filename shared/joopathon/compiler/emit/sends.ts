/** Calls of methods. Prototypes hold each method under a key for its name and count of arguments. */
import { isLeaf } from '../../code/families';
import type { CodeNode } from '../../code/program';
import { argumentValue, sendParts } from '../../code/views';
import type { Keyword } from '../../runtime/calls';
import type { Member, MethodMember } from '../../runtime/classes';
import { bindingOf } from '../types/binding';
import { INSTANCE } from '../types/kinds';
import { directCall, evaluate, evaluated, generalCall } from './calls';
import { passOnSignal } from './exceptions';
import { expression } from './expressions';
import { libraryPaths } from './library-calls';
import { accessOf, knownMember, optional, SELF, visibleMembers } from './members';
import type { Operand } from './operand';
import type { Writer } from './writer';

/** A way to call a method without looking it up, and the test that an object allows it. */
export type Path = readonly [test: string, call: (values: readonly Operand[]) => Operand];

/** With more classes than this at one place, each read of a property costs the host a search. */
const MOST_CACHED_CLASSES = 4;

export function send(w: Writer, node: CodeNode): Operand {
  return sendTo(w, node, w.named(expression(w, sendParts(node).receiver)));
}

export function sendTo(w: Writer, node: CodeNode, object: Operand): Operand {
  const rest = sendParts(node).args;
  const { signalling } = w.unit;
  const lookUp = (): string => w.at(node, `${accessOf(w, node.index)}.get(${w.box(object)})`);

  const known = object === SELF ? undefined : knownMember(w, object, node.index);
  if (known?.kind === 'method') {
    const args = evaluate(w, rest);
    const direct = directCall(w, node, known.function, null, args);
    if (direct) return evaluated(w, node, direct, signalling.has(known.function));
    return evaluated(w, node, generalCall(w, node, lookUp(), args));
  }

  const own = userPath(w, node, object);
  const maySignal = own !== null && signalling.hasMethod(node.index);
  const paths = [...(own ? [own] : []), ...libraryPaths(w, node, object)];
  if (paths[0]?.[0] === '') {
    return evaluated(w, node, paths[0][1](evaluate(w, rest).values), maySignal);
  }

  // The member is looked up, and may fail, before the arguments are evaluated.
  const isFast = paths.map(([test]) => test).join(' || ') || 'false';
  const orderShows = !rest.every((arg) => isLeaf(argumentValue(arg).op));
  const member = orderShows ? w.temp(`${isFast} ? undefined : ${lookUp()}`) : null;
  const args = evaluate(w, rest);
  const fast = paths.map(([test, call], at) => {
    const isSure = member !== null && at + 1 === paths.length;
    return [isSure ? '' : test, call(args.values)] as const;
  });
  const general = generalCall(w, node, member ?? lookUp(), args);
  const result = w.firstOf(
    w.kindsOf(node),
    member ? [[`${member} !== undefined`, general], ...fast] : [...fast, ['', general]],
  );
  if (maySignal) passOnSignal(w);
  return result;
}

function isMethod(member: Member | undefined): member is MethodMember {
  return member?.kind === 'method';
}

/** For each parameter, the argument that it gets or null; null altogether if the methods differ. */
function commonBinding(
  w: Writer,
  methods: readonly MethodMember[],
  count: number,
  keywords: readonly Keyword[],
): (number | null)[] | null {
  if (keywords.length === 0) return Array.from({ length: count }, (_, at) => at);
  const bindings = methods
    .map((method) => w.inference.functionAt(method.function))
    .filter(({ isReached }) => isReached)
    .map(({ code }) => {
      const binding = bindingOf(code, count, keywords) ?? [];
      return binding.slice(0, binding.findLastIndex((given) => given !== null) + 1);
    });
  const [first = []] = bindings;
  const agree = bindings.every((binding) => binding.join() === first.join());
  return agree && first.filter((given) => given !== null).length === count ? first : null;
}

function userPath(w: Writer, node: CodeNode, object: Operand): Path | null {
  if (!(object.kinds & INSTANCE)) return null;
  const { unit } = w;
  const name = node.index;
  const { args } = sendParts(node);
  const methods = visibleMembers(w, name).filter(isMethod);
  const binding = commonBinding(w, methods, args.length, unit.runtime.keywordsOf(args));
  const keyOf = (member: Member | undefined): string | null =>
    binding && isMethod(member) ? unit.methodKeyOf(name, member, binding.length) : null;
  const member = methods.find(keyOf);
  if (!member || !binding) return null;

  const key = keyOf(member)!;
  const callAs =
    (opening: string): Path[1] =>
    (values) => {
      const passed = binding.map((given) => (given === null ? null : values[given]));
      return w.callOf(node, member.function, opening, passed);
    };

  const below = object === SELF ? unit.classesBelow(w.owner!) : null;
  const found = below?.map((type) => type.members.get(name));
  if (found?.every((each) => keyOf(each) === key)) {
    const sole = found.every((each) => each === found[0]) && (found[0] as MethodMember | undefined);
    const isVaried = sole && found.length > MOST_CACHED_CLASSES;
    return ['', callAs(isVaried ? `f${sole.function}.call(this, ` : `this.${key}(`)];
  }
  if (methods.length <= MOST_CACHED_CLASSES) {
    return [`${optional(object, key)} !== undefined`, callAs(`${object.code}.${key}(`)];
  }
  const method = w.temp(optional(object, key));
  return [`${method} !== undefined`, callAs(`${method}.call(${object.code}, `)];
}
