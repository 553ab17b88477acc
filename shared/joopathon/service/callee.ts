import { normalizeName } from '../syntax/lexer/words';
import type { Binding } from '../resolver/symbols/bindings';
import type { Scope } from '../resolver/symbols/scope';
import { allMembers, findInherited } from '../resolver/symbols/members';
import type { Inference } from './inference';
import { isMemberForm, readExpression, receiverOf, type OpenForm } from './open-forms';
import { membersOf } from './types';

/** The members that may follow in a `:`; null if it is not known what they are taken from. */
export function membersAfter(form: OpenForm, scope: Scope, inference: Inference): Binding[] | null {
  const { owner, reporter } = scope;
  const receiver = receiverOf(form, reporter.source);
  if (receiver === 'super') {
    if (owner === null) return [];
    const inherited = allMembers(owner).flatMap(({ name }) => findInherited(owner, name) ?? []);
    return inherited.filter((member) => member.kind === 'method');
  }
  const type = receiver && inference.typeOf(receiver, scope);
  return type === null || type.kind === 'nothing' ? null : membersOf(type);
}

export interface OpenCall {
  /** As it is written. */
  readonly name: string;
  /** What has the parameters: for a class, its `__init__`. */
  readonly callee: Binding;
  /** How many arguments come before the cursor's own. */
  readonly given: number;
}

/** The call that the form at this index is, if it is one of something known. */
export function callAt(
  forms: readonly OpenForm[],
  index: number,
  scope: Scope,
  inference: Inference,
): OpenCall | null {
  const parts = forms.at(index)?.parts ?? [];
  const at = parts.at(0)?.word === 'call' ? 1 : 0;
  const head = parts.at(at);
  if (head === undefined || (at === 0 && !head.isName)) return null;
  const name = normalizeName(scope.reporter.source.slice(head));

  let type;
  if (at === 0 && isMemberForm(forms, index + 1)) {
    const members = membersAfter(forms[index + 1], scope, inference);
    type = inference.typeOfBinding(members?.find((member) => member.name === name));
  } else type = inference.typeOf(readExpression(name), scope);
  // A decorator most often keeps the parameters of its function.
  const named = head.isName ? scope.find(name) : undefined;
  const callee = inference.calleeOf(type) ?? (named?.kind === 'function' ? named : undefined);
  return callee ? { name, callee, given: parts.length - at - 1 } : null;
}
