import { BRIDGE_NAME, SOCKET_PATH, type Wire } from '../../shared/protocol/bridge';

const TOKEN_KEY = 'joop-token';

/** What Electron's preload script offers; null in a browser. */
export const bridge = (Reflect.get(window, BRIDGE_NAME) as Wire | undefined) ?? null;

export function openSocket(onClose: (reason: string) => void): Wire {
  const socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}?token=${takeToken()}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.addEventListener('close', ({ reason }) =>
    onClose(reason || 'There is no connection to `joop serve`. Open the address that it prints.'),
  );
  return {
    send: (text) => void opened.then(() => socket.send(text)),
    onMessage: (listener) => socket.addEventListener('message', ({ data }) => listener(data)),
  };
}

/** Moves the token out of the address bar, to where a reload still finds it. */
function takeToken(): string {
  const given = new URLSearchParams(location.search).get('token');
  if (given !== null) {
    sessionStorage.setItem(TOKEN_KEY, given);
    history.replaceState(null, '', location.pathname);
  }
  return encodeURIComponent(sessionStorage.getItem(TOKEN_KEY) ?? '');
}
