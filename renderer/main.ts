import './theme/base.css';
import { mount } from 'svelte';
import { onDisconnect } from './host';
import { opening } from './host/opening';
import StartFailure from './shell/start-failure.svelte';
import { messageOf, notify, reportError } from './widgets/notices.svelte';
import { startWindow } from './window/start';

let isConnected = true;
onDisconnect((reason) => {
  isConnected = false;
  const kept = `Unsaved text is kept in this browser, and comes back once port ${location.port} serves again.`;
  notify(`${reason} ${kept}`, 'error');
});

window.addEventListener('unhandledrejection', (event) => {
  // Without the host every request and every part not yet loaded fails, and one notice has said why.
  if (isConnected) reportError(event.reason);
  else event.preventDefault();
});

startWindow(opening).catch((error: unknown) => {
  mount(StartFailure, { target: document.body, props: { reason: messageOf(error) } });
});
