import { HostClient } from '../../shared/protocol/client';
import { RUN } from '../../shared/protocol/run';
import { SHELL } from '../../shared/protocol/shell';
import { bridge, openSocket } from './transport';

const disconnection = new EventTarget();

/** False in a browser, under `joop serve`. */
export const isDesktop = bridge !== null;

/** `await host.request(FILES.read, { path })`, `host.on(RUN.output, listener)`. */
export const host: HostClient = new HostClient(
  bridge ??
    openSocket((reason) => {
      host.close();
      disconnection.dispatchEvent(new CustomEvent('lost', { detail: reason }));
    }),
);

/** In a browser the server may go away. The reason is fit to show to the user. */
export function onDisconnect(listener: (reason: string) => void): void {
  disconnection.addEventListener('lost', (event) => listener((event as CustomEvent).detail));
}

/** What the host needs of every page. */
export function answerHost(): void {
  // Events arrive in order, so by now every listener has taken the batch.
  host.on(RUN.batchSent, (batch) => {
    host.request(RUN.acknowledge, batch).catch(() => undefined);
  });

  host.on(SHELL.rebuilt, () => location.reload());
}
