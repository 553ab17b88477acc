import type { Diagnostic } from 'vscode-languageserver-protocol';
import { baseName } from '../../shared/project/paths';
import type { TextDocument } from '../editor/text-document.svelte';
import { actionsAt } from './actions';
import { element, textOf } from './elements';
import { pathOf, showLocation, uriOf } from './locations';

export function wordsOf(diagnostic: Diagnostic): { message: string; hint?: string } {
  const [message, ...rest] = textOf(diagnostic.message).split('\n');
  return { message, hint: rest.join('\n').replace(/^hint: /, '') || undefined };
}

/** The message, its hint, links to the places that explain it, and a button for each fix. */
export function diagnosticTooltip(document: TextDocument, diagnostic: Diagnostic): HTMLElement {
  const { message, hint } = wordsOf(diagnostic);
  const tooltip = element('div', 'help', element('p', '', message));
  if (hint) tooltip.append(element('p', 'muted', hint));
  for (const { location, message } of diagnostic.relatedInformation ?? []) {
    const place = `${baseName(pathOf(location.uri))}:${location.range.start.line + 1}`;
    tooltip.append(link(`${place}: ${message}`, () => showLocation(location)));
  }
  actionsAt({ uri: uriOf(document.path), range: diagnostic.range }, 'quickfix').then(
    (fixes) => tooltip.append(...fixes.map(({ label, run }) => link(label, run))),
    () => undefined,
  );
  return tooltip;
}

function link(label: string, act: () => unknown): HTMLElement {
  const button = element('button', 'help-link', label);
  button.addEventListener('click', act);
  return button;
}
