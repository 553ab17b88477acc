import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createMessageConnection,
  type DataCallback,
  type Disposable,
  type Message,
  type MessageConnection,
} from 'vscode-jsonrpc/node';
import type { Wire } from '../../shared/protocol/bridge';

export function connectWire(wire: Wire): MessageConnection {
  return createMessageConnection(new WireReader(wire), new WireWriter(wire));
}

class WireReader extends AbstractMessageReader {
  constructor(private readonly wire: Wire) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    let listening = true;
    this.wire.onMessage((text) => {
      if (!listening) return;
      try {
        const message: unknown = JSON.parse(text);
        if (typeof message === 'object' && message !== null) callback(message as Message);
      } catch (error) {
        this.fireError(error);
      }
    });
    return { dispose: () => (listening = false) };
  }
}

class WireWriter extends AbstractMessageWriter {
  constructor(private readonly wire: Wire) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.wire.send(JSON.stringify(message));
  }

  end(): void {}
}
