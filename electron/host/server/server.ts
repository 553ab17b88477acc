import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH } from '../../../shared/protocol/bridge';
import type { Host } from '../host';
import { readAsset } from './assets';
import { GatedServer, type Site } from './gated-server';
import { earlierPorts, rememberPort } from './ports';

/** Serves the renderer and the host to a browser on this machine. Gives the address to open. */
export async function serve(host: Host, wantedPort: number): Promise<string> {
  const sockets = new WebSocketServer({ noServer: true });
  const site: Site = {
    refusal: 'Open the address that `joop serve` printed, with its token.\n',
    fileAt: readAsset,
    hostPath: SOCKET_PATH,
    upgrade: (request, socket, head) =>
      sockets.handleUpgrade(request, socket, head, (accepted) => connect(host, accepted)),
  };
  const server = await (wantedPort === 0
    ? listenAnywhere(earlierPorts(host), site)
    : GatedServer.listen(wantedPort, site));
  await rememberPort(host, server.port);
  return server.address;
}

function listenAnywhere([port, ...others]: readonly number[], site: Site): Promise<GatedServer> {
  if (port === undefined) return GatedServer.listen(0, site);
  return GatedServer.listen(port, site).catch(() => listenAnywhere(others, site));
}

function connect(host: Host, socket: WebSocket): void {
  const session = host.connect({
    send: (text) => socket.send(text),
    onMessage: (listener) => socket.on('message', (data) => listener(data.toString())),
  });
  socket.on('close', session.close);
  socket.on('error', () => socket.terminate());
}
