/** All else of this folder loads when it is first wanted. */
import type { Extension } from '@codemirror/state';
import type { ImportReport } from '../../shared/protocol/python';
import { languageOf } from '../../shared/registry/languages';
import type { TextDocument } from '../editor/text-document.svelte';
import { showOverlay } from '../widgets/overlay';
import { editorShown } from '../workbench/paint';

/** Opening the new project reloads the page, which only the session's storage outlives. */
const REPORT_KEY = 'python-import';

export function takesPython(document: TextDocument | null): boolean {
  if (document === null || document.kind === 'readonly') return false;
  return languageOf(document.path)?.pythonPasting !== undefined;
}

export async function loadPasteOffer(document: TextDocument): Promise<Extension> {
  if (!takesPython(document)) return [];
  await editorShown;
  return (await import('./paste-offer')).pasteOffer(document);
}

export function keepImportReport(report: ImportReport): void {
  sessionStorage.setItem(REPORT_KEY, JSON.stringify(report));
}

export async function showImportReport(): Promise<void> {
  const kept = sessionStorage.getItem(REPORT_KEY);
  if (kept === null) return;
  sessionStorage.removeItem(REPORT_KEY);
  const [{ default: ReportDialog }] = await Promise.all([
    import('./report-dialog.svelte'),
    editorShown,
  ]);
  await showOverlay(ReportDialog, { report: JSON.parse(kept) as ImportReport });
}
