/** What stands for a name in a release build, such as `function#3`. No real name has a `#`. */
export type NameKind = 'name' | 'function' | 'class' | 'module' | 'global' | 'local';

export function placeholder(kind: NameKind, number: number): string {
  return `${kind}#${number}`;
}

/** Those that a running program can show. The groups are the kind and the number. */
export const VISIBLE_PLACEHOLDER = /\b(name|function|class)#(\d+)/;
