/** All that the page can reach beyond itself: one line to the host, which carries text. */
import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, IPC_CHANNEL, type Wire } from '../../shared/protocol/bridge';

// A port belongs to one page, so an answer to the page before a reload cannot reach the next.
const { port1: port, port2: hostPort } = new MessageChannel();
ipcRenderer.postMessage(IPC_CHANNEL, null, [hostPort]);

contextBridge.exposeInMainWorld(BRIDGE_NAME, {
  send: (text) => port.postMessage(String(text)),
  onMessage: (listener) => {
    port.addEventListener('message', (event) => listener((event as MessageEvent).data));
    port.start();
  },
} satisfies Wire);
