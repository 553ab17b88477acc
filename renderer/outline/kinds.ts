import Box from '@lucide/svelte/icons/box';
import CircleDot from '@lucide/svelte/icons/circle-dot';
import Component from '@lucide/svelte/icons/component';
import Folder from '@lucide/svelte/icons/folder';
import Hash from '@lucide/svelte/icons/hash';
import Hexagon from '@lucide/svelte/icons/hexagon';
import ListOrdered from '@lucide/svelte/icons/list-ordered';
import Parentheses from '@lucide/svelte/icons/parentheses';
import SquareFunction from '@lucide/svelte/icons/square-function';
import Tag from '@lucide/svelte/icons/tag';
import Variable from '@lucide/svelte/icons/variable';
import type { OutlineKind, OutlineNode } from '../../shared/language/outline';
import type { Icon } from '../widgets/icon';

export interface Kind {
  readonly word: string;
  readonly icon: Icon;
  readonly color: string;
}

export const KINDS: Record<OutlineKind | 'module', Kind> = {
  module: { word: 'module', icon: Parentheses, color: 'var(--accent)' },
  group: { word: 'group', icon: Folder, color: 'var(--text-muted)' },
  class: { word: 'class', icon: Box, color: 'var(--syntax-class)' },
  hedron: { word: 'hedron', icon: Hexagon, color: 'var(--bracket-3)' },
  enum: { word: 'enum', icon: ListOrdered, color: 'var(--syntax-number)' },
  'enum-member': { word: 'enum member', icon: CircleDot, color: 'var(--syntax-number)' },
  function: { word: 'function', icon: SquareFunction, color: 'var(--syntax-function)' },
  method: { word: 'method', icon: SquareFunction, color: 'var(--syntax-keyword)' },
  variable: { word: 'variable', icon: Variable, color: 'var(--syntax-builtin)' },
  constant: { word: 'constant', icon: Hash, color: 'var(--syntax-number)' },
  field: { word: 'field', icon: Tag, color: 'var(--syntax-builtin)' },
  'class-variable': { word: 'class field', icon: Component, color: 'var(--syntax-builtin)' },
};

/** Such as `private static method`. */
export function natureOf({ kind, marks }: Pick<OutlineNode<unknown>, 'kind' | 'marks'>): string {
  return [...marks, KINDS[kind].word].join(' ');
}
