/** The calls that are sure to raise a TypeError before any of the callee has run. */
import type { Span } from '../../text/source';
import type { Signature } from '../catalog/signature';
import { BUILT_INS } from '../library/built-ins';
import type { Binding, ClassBinding } from '../resolver/symbols/bindings';
import { findBuiltIn } from '../resolver/symbols/library-bindings';
import { chainOf, findMember } from '../resolver/symbols/members';
import type { Breach } from '../resolver/resolve/names';
import { declaredHere } from '../resolver/symbols/reporter';
import type { Scope } from '../resolver/symbols/scope';
import { call } from '../runtime/calls';
import {
  arrangeArguments,
  givenTwice,
  noSuchKeyword,
  notGiven,
  wrongCount,
} from '../runtime/library-arguments';
import type { Arguments, Call, Parameters } from '../syntax/tree';
import { namedArguments } from '../syntax/walk';
import type { FaultFinder } from './fault-finder';
import { originsIn } from './origins';
import { sampleOf, tryOut } from './samples';

export function reportFailingCalls(finder: FaultFinder): void {
  const { analysis, inference } = finder;
  const inError = new Set(analysis.diagnostics.map(({ span }) => span.start));
  const report = (place: Span, scope: Scope, breach: Breach | null): void => {
    if (breach && !inError.has(place.start)) finder.warn('TypeError', place, scope, breach);
  };
  for (const { node, scope } of analysis.calls) report(node, scope, faultOf(node, scope, finder));

  for (const { node, scope } of analysis.members) {
    if (node.steps.every(({ kind }) => kind === 'name')) continue;
    if (node.object.kind !== 'super' && finder.exact.isTested(node.object, scope)) continue;
    for (const [at, { receiver, member }] of inference.resolveSteps(node, scope).steps.entries()) {
      const step = node.steps[at];
      const breach = step.kind === 'method-call' && member ? misfit(member, step) : null;
      if (breach === null) continue;
      const isOpen = receiver?.kind === 'instance' && !finder.isExact(node, at, scope);
      if (!isOpen || !finder.mayBeRedefined(receiver.of, member!.name)) report(step, scope, breach);
    }
  }
}

function faultOf(node: Call, scope: Scope, finder: FaultFinder): Breach | null {
  const { callee } = node;
  const type = finder.inference.typeOf(callee, scope);
  if (type === null) return misfitOfLambda(node, scope, finder);
  const binding = type.kind === 'itself' ? type.binding : finder.inference.calleeOf(type);
  if (binding === undefined) return uncallable(node, scope, finder);
  const breach = misfit(binding, node);
  if (breach === null || binding.kind !== 'method') return breach;
  return finder.mayBeRedefined(binding.owner, binding.name) ? null : breach;
}

function uncallable(
  { callee, positional }: Call,
  scope: Scope,
  finder: FaultFinder,
): Breach | null {
  // A variable that hides a built-in has a warning of its own.
  if (callee.kind === 'name' && BUILT_INS.find(callee.text)) return null;
  const types = finder.exact.typesOf(callee, scope) ?? [];
  const args = positional.map(() => null);
  const breaches = types.map((type) => breachIn(() => call(sampleOf(type), args)));
  return breaches.includes(null) ? null : (breaches.at(0) ?? null);
}

/** For a variable that only ever holds one lambda. */
function misfitOfLambda(node: Call, scope: Scope, { analysis }: FaultFinder): Breach | null {
  const binding = node.callee.kind === 'name' ? scope.find(node.callee.text) : undefined;
  const isOwn =
    binding?.kind === 'variable' || (binding?.kind === 'local' && binding.role !== 'parameter');
  const origins = isOwn ? originsIn(analysis).get(binding) : undefined;
  const lambda = origins?.length === 1 && origins[0].takes === 'value' ? origins[0].from : null;
  return lambda?.kind === 'lambda' ? misfitOfParameters(binding!.name, lambda, node) : null;
}

function misfit(callee: Binding, given: Arguments): Breach | null {
  switch (callee.kind) {
    case 'function':
    case 'method': {
      // A decorator may put any function in its place.
      if (callee.kind === 'function' && callee.node.decorators.length > 0) return null;
      const breach = misfitOfParameters(callee.name, callee.node, given);
      return breach && { ...breach, related: declaredHere(callee) };
    }
    case 'class':
      return misfitOfClass(callee, given);
    case 'library':
    case 'library-member':
      return callee.entry.isCall ? misfitOfRow(callee.name, callee.entry, given) : null;
    default:
      return null;
  }
}

function misfitOfClass(type: ClassBinding, given: Arguments): Breach | null {
  if (type.hasLostAncestor || type.flavor !== 'class') return null;
  const init = findMember(type, '__init__');
  if (init !== undefined) {
    if (init.kind !== 'method') return null;
    const breach = misfitOfParameters(type.name, init.node, given);
    return breach && { ...breach, related: declaredHere(init) };
  }
  const isException = chainOf(type).at(-1)!.base !== null;
  const breach = isException
    ? misfitOfRow(type.name, findBuiltIn('Exception')!.entry, given)
    : misfitOfParameters(type.name, { parameters: [], rest: null, keywordRest: null }, given);
  return breach && { message: breach.message, hint: 'the class has no `__init__`' };
}

function misfitOfRow(name: string, { shape, usage }: Signature, given: Arguments): Breach | null {
  const breach = tryCall(given, (count, spellings) => {
    const args = new Array<null>(count + spellings.length).fill(null);
    arrangeArguments({ name, shape }, args, spellings, { list: () => null, dict: () => null });
  });
  return breach && { ...breach, hint: `call it as ${usage}` };
}

function misfitOfParameters(name: string, callee: Parameters, given: Arguments): Breach | null {
  return tryCall(given, (count, spellings) => {
    const names = callee.parameters.map((parameter) => parameter.name.text);
    const least = callee.parameters.filter(({ value }) => value === null).length;
    const most = callee.rest ? Infinity : names.length;
    const isShort = count < least && spellings.length === 0;
    if (count > most || isShort) wrongCount(name, least, most, count);
    for (const spelling of spellings) {
      const slot = names.indexOf(spelling);
      if (slot < 0 && !callee.keywordRest) noSuchKeyword(name, spelling);
      if (slot >= 0 && slot < count) givenTwice(name, spelling);
    }
    const missing = names.slice(count, least).find((each) => !spellings.includes(each));
    if (missing !== undefined) notGiven(name, missing);
  });
}

/** Nothing is certain of a call that spreads its arguments. */
function tryCall(
  given: Arguments,
  bind: (count: number, spellings: string[]) => void,
): Breach | null {
  const spellings = namedArguments(given).map(({ name }) => name.text);
  const isSpread =
    spellings.length < given.keywords.length ||
    given.positional.some(({ kind }) => kind === 'spread');
  return isSpread ? null : breachIn(() => bind(given.positional.length, spellings));
}

function breachIn(work: () => unknown): Breach | null {
  const trial = tryOut(work);
  return 'fault' in trial ? { message: trial.fault } : null;
}
