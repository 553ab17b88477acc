import Binary from '@lucide/svelte/icons/binary';
import Braces from '@lucide/svelte/icons/braces';
import FileText from '@lucide/svelte/icons/file-text';
import Parentheses from '@lucide/svelte/icons/parentheses';
import { languageOf } from '../../shared/registry/languages';
import { extensionOf } from '../../shared/project/paths';
import type { Icon } from '../widgets/icon';
import { openerOf } from './hooks';

export function iconOfFile(path: string): { icon: Icon; color: string } {
  if (openerOf(path)) return { icon: Binary, color: 'var(--syntax-number)' };
  if (languageOf(path)) return { icon: Parentheses, color: 'var(--accent)' };
  if (extensionOf(path) === '.json') return { icon: Braces, color: 'var(--syntax-class)' };
  return { icon: FileText, color: 'var(--text-muted)' };
}
