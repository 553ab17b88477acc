import './theme/base.css';
import { mount, tick } from 'svelte';
import { restoreSession } from './editor/session';
import { onDisconnect } from './host';
import App from './shell/app.svelte';
import StartFailure from './shell/start-failure.svelte';
import { messageOf, notify, reportError } from './widgets/notices.svelte';
import { features, type Feature } from './workbench/features';
import { markEditorReady } from './workbench/paint';
import { loadStored } from './workbench/stored.svelte';
import { workspace } from './workbench/workspace.svelte';

async function start(): Promise<void> {
  const found = import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' });
  features.push(...Object.values(found));

  const opened = await workspace.restore();
  await loadStored(workspace.root);
  for (const notice of opened.notices) notify(notice, 'warning');
  for (const feature of features) feature.start?.();
  await restoreSession(opened.file);

  mount(App, { target: document.body });
  await tick();
  markEditorReady();
}

let isConnected = true;
onDisconnect((reason) => {
  isConnected = false;
  notify(reason, 'error');
});

window.addEventListener('unhandledrejection', (event) => {
  // Without the host every request and every part not yet loaded fails, and one notice has said why.
  if (isConnected) reportError(event.reason);
  else event.preventDefault();
});

start().catch((error: unknown) => {
  mount(StartFailure, { target: document.body, props: { reason: messageOf(error) } });
});
