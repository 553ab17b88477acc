/** Calls and members, and the built-ins that Python writes in another way. */
import type { Span } from '../../text/source';
import type { Call, Expression, Member, MethodCall } from '../syntax/tree';
import { comprehension } from './comprehensions';
import { expression, phrase } from './expressions';
import { linked } from './marks';
import { atom, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

/** These give lists here, and in Python something lazier. */
const LISTING_FUNCTIONS = /^(enumerate|filter|map|reversed|zip)$/;
const LISTING_METHODS = /^(items|keys|values)$/;
/** These only read through what they are given, so it need not be a list. */
const READERS =
  /^(enumerate|every|filter|frozenset|hashset|list|map|max|min|some|sorted|sum|todict|totuple|zip)$/;

/** `isRead` says that the result is only gone through, once. */
export function call(w: Writer, node: Call, isRead: boolean): Phrase {
  const builtIn = w.builtInOf(node.callee);
  const special = node.keywords.length === 0 ? specialCall(w, builtIn, node) : null;
  if (special !== null) return special;
  const callee = expression(w, node.callee, Level.Atom);
  const text = `${callee}(${argumentList(w, node, READERS.test(builtIn))})`;
  return atom(LISTING_FUNCTIONS.test(builtIn) && !isRead ? `list(${text})` : text);
}

function specialCall(w: Writer, builtIn: string, { positional }: Call): Phrase | null {
  const [first, second] = positional;
  if (positional.some(({ kind }) => kind === 'spread')) return null;
  const isGenerator = first?.kind === 'comprehension' && first.makes === 'generator';
  switch (`${builtIn}/${positional.length}`) {
    case 'yield/0':
      return { text: 'yield', level: Level.Yield };
    case 'yield/1':
      return { text: `yield ${expression(w, first, Level.Tuple)}`, level: Level.Yield };
    case 'typeof/1':
      return atom(`type(${expression(w, first)}).__name__`);
    case 'apply/2':
      return atom(`${expression(w, first, Level.Atom)}(*${expression(w, second)})`);
    case 'iter/1':
      return isGenerator ? phrase(w, first) : null;
    case 'hashset/1':
      if (isGenerator) return atom(`{${linked(first, comprehension(w, first))}}`);
      return first.kind === 'list' && first.items.length > 0
        ? atom(linked(first, `{${itemList(w, first, first.items)}}`))
        : null;
    default:
      return null;
  }
}

export function itemList(w: Writer, whole: Span, items: readonly Expression[]): string {
  return w.listed(whole, items, (item) => expression(w, item));
}

function argumentList(w: Writer, node: Call | MethodCall, reads: boolean): string {
  const all = [...node.positional, ...node.keywords];
  const [first] = all;
  if (all.length === 1 && first.kind === 'comprehension' && first.makes === 'generator') {
    return linked(first, comprehension(w, first));
  }
  return w.listed(node, all, (argument) => {
    if (argument.kind === 'keyword-spread')
      return linked(argument, `**${expression(w, argument.value)}`);
    if (argument.kind !== 'keyword-argument') return expression(w, argument, Level.Lambda, reads);
    const name = linked(argument.name, keywordName(w, node, argument.name.text));
    return linked(argument, `${name}=${expression(w, argument.value)}`);
  });
}

/** A built-in's `mod_` is Python's `mod`, but a function of the file keeps its parameter's name. */
function keywordName(w: Writer, node: Call | MethodCall, name: string): string {
  const isBuiltIn = node.kind === 'call' && w.builtInOf(node.callee) !== '';
  return isBuiltIn ? w.names.member(name) : w.names.variable(name);
}

export function member(w: Writer, node: Member, isRead: boolean, isTarget = false): Phrase {
  const { object, steps } = node;
  let text =
    object.kind === 'super' ? linked(object, 'super()') : expression(w, object, Level.Atom);
  for (const step of steps) {
    if (step.kind === 'name') {
      const isOfException =
        step === steps[0] && object.kind === 'name' && w.caught.has(object.text);
      const builtIn = isOfException && !w.names.hasMember(step.text) ? step.text : '';
      if (builtIn === 'message' && !isTarget) text = `str(${text})`;
      else
        text += `.${linked(step, builtIn === 'cause' ? '__cause__' : w.names.member(step.text))}`;
      continue;
    }
    const name = linked(step.name, methodName(w, step));
    text += `.${linked(step, `${name}(${argumentList(w, step, step.name.text === 'join')})`)}`;
    const isListing = LISTING_METHODS.test(step.name.text) && !w.names.hasMember(step.name.text);
    if (isListing && !(isRead && step === steps.at(-1))) text = `list(${text})`;
  }
  return atom(text);
}

/** A list's `insert` takes two arguments, so with one it is a hashset's. */
function methodName(w: Writer, { name, positional }: MethodCall): string {
  const isAdd =
    name.text === 'insert' && positional.length === 1 && positional[0].kind !== 'spread';
  return isAdd && !w.names.hasMember('insert') ? 'add' : w.names.member(name.text);
}
