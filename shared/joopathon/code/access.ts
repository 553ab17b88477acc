/**
 * Who may touch a member. The resolver and the editor ask these of declarations, and both engines
 * of running classes. `from` is the class that the code is written inside, if there is one.
 */
import type { FieldCode } from './program';

export interface Restrictions {
  readonly isPrivate: boolean;
  /** Whether only its class may assign to it. */
  readonly isGuarded?: boolean;
  /** Whether it can be reached through the class, with no instance. */
  readonly isStatic: boolean;
}

type Owned<Class> = Restrictions & { readonly owner: Class };

export function restrictionsOf(kind: FieldCode['kind']): Required<Restrictions> {
  return {
    isPrivate: kind === 'private',
    isGuarded: kind === 'guarded',
    isStatic: kind === 'shared' || kind === 'constant',
  };
}

export function mayUse<Class>(member: Owned<Class>, from: Class | null): boolean {
  return !member.isPrivate || member.owner === from;
}

export function mayAssign<Class>(field: Owned<Class>, from: Class | null): boolean {
  return !(field.isPrivate || field.isGuarded) || field.owner === from;
}
