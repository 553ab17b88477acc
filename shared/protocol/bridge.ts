/** Carries JSON-RPC as text, over Electron's IPC or a WebSocket. */
export interface Wire {
  send(text: string): void;
  onMessage(listener: (text: string) => void): void;
}

/** The name under which the preload script offers its `Wire` to the page. */
export const BRIDGE_NAME = 'joopHost';
export const IPC_CHANNEL = 'joop:message';
export const SOCKET_PATH = '/host';
