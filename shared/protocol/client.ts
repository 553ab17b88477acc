import { ParameterStructures, ResponseError, type MessageConnection } from 'vscode-jsonrpc';
import { HostError, type HostErrorKind, type HostEvent, type HostRequest } from './contract';
import type { Wire } from './bridge';
import { connectWire } from './wire';

type Listener = (payload: never) => void;

/** The renderer's end of the contract. */
export class HostClient {
  private readonly connection: MessageConnection;
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(wire: Wire) {
    this.connection = connectWire(wire);
    this.connection.onNotification((name, params) => {
      const [payload] = (params ?? []) as never[];
      for (const listener of [...(this.listeners.get(name) ?? [])]) listener(payload);
    });
    this.connection.listen();
  }

  /** Rejects with a `HostError` and nothing else. */
  request<Result>(request: HostRequest<void, Result>): Promise<Result>;
  request<Params, Result>(
    request: HostRequest<Params, Result>,
    params: NoInfer<Params>,
  ): Promise<Result>;
  async request({ name }: HostRequest<unknown, unknown>, ...params: unknown[]): Promise<unknown> {
    try {
      return await this.connection.sendRequest(name, ParameterStructures.byPosition, ...params);
    } catch (error) {
      if (error instanceof ResponseError && typeof error.data === 'string') {
        throw new HostError(error.data as HostErrorKind, error.message);
      }
      throw new HostError('disconnected', 'The connection to Joopathon Studio was lost.');
    }
  }

  /** Gives a function that stops the listening. An event may have many listeners. */
  on<Payload>(event: HostEvent<Payload>, listener: (payload: Payload) => void): () => void {
    const listeners = this.listeners.get(event.name) ?? new Set();
    this.listeners.set(event.name, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  /** Fails every request, waiting or yet to come. */
  close(): void {
    this.connection.dispose();
  }
}
