/** Opens the one tab in which a file is compared with another version of itself. */
import FileDiff from '@lucide/svelte/icons/file-diff';
import { baseName } from '../../shared/project/paths';
import { HostError } from '../../shared/protocol/contract';
import { documents } from '../editor/documents.svelte';
import { isDocument, tabs } from '../editor/tabs.svelte';
import type { TextDocument } from '../editor/text-document.svelte';

const TAB_ID = 'comparison';

/** What to compare with at first. `history` is the latest version that differs. */
export type Against = 'last-commit' | 'disk' | 'history';

export interface ComparisonProps {
  readonly path: string;
  /** Null for a file that is deleted or is not text. */
  readonly document: TextDocument | null;
  /** Why the file cannot be shown. */
  readonly refusal: string | null;
  readonly against: Against;
}

let stopFollowing: (() => void)[] = [];

export async function compare(path: string, against: Against): Promise<void> {
  let document: TextDocument | null = null;
  let refusal: string | null = null;
  try {
    document = await documents.load(path);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    if (error.kind !== 'missing') refusal = error.message;
  }
  closeComparison();
  stopFollowing = [
    documents.closed.on((closed) => closed === document && closeComparison()),
    documents.renamed.on((renamed) => renamed.document === document && closeComparison()),
  ];
  tabs.openView<ComparisonProps>({
    id: TAB_ID,
    title: `Changes in ${baseName(path)}`,
    icon: FileDiff,
    props: { path, document, refusal, against },
    load: () => import('./comparison-view.svelte'),
  });
}

export function closeComparison(): void {
  for (const stop of stopFollowing.splice(0)) stop();
  const tab = tabs.all.find((each) => !isDocument(each) && each.id === TAB_ID);
  if (tab) tabs.remove(tab);
}
