import type { Wire } from './bridge';
import { HostError, type HostErrorKind, type HostEvent, type HostRequest } from './contract';

type Listener = (payload: never) => void;

/** In JSON-RPC, an event has a method, and an answer has the id of its request. */
type FromHost = { readonly method: string; readonly params: [payload: never] } | Answer;

interface Answer {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: { readonly message: string; readonly data?: HostErrorKind };
}

/**
 * The renderer's end of the contract. It needs so little of JSON-RPC that the host's library
 * would only delay the window's start.
 */
export class HostClient {
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly waiting = new Map<number, (answer: Answer | null) => void>();
  private lastId = 0;
  private isOpen = true;

  constructor(private readonly wire: Wire) {
    wire.onMessage((text) => {
      if (this.isOpen) this.receive(JSON.parse(text) as FromHost);
    });
  }

  /** Rejects with a `HostError` and nothing else. */
  request<Result>(request: HostRequest<void, Result>): Promise<Result>;
  request<Params, Result>(
    request: HostRequest<Params, Result>,
    params: NoInfer<Params>,
  ): Promise<Result>;
  async request({ name }: HostRequest<unknown, unknown>, ...params: unknown[]): Promise<unknown> {
    const answer = this.isOpen ? await this.send(name, params).catch(() => null) : null;
    if (answer && !answer.error) return answer.result;
    if (answer?.error?.data) throw new HostError(answer.error.data, answer.error.message);
    throw new HostError('disconnected', 'The connection to Joopathon Studio was lost.');
  }

  /** Gives a function that stops the listening. An event may have many listeners. */
  on<Payload>(event: HostEvent<Payload>, listener: (payload: Payload) => void): () => void {
    const listeners = this.listeners.get(event.name) ?? new Set();
    this.listeners.set(event.name, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  /** Fails every request, waiting or yet to come. */
  close(): void {
    this.isOpen = false;
    for (const settle of this.waiting.values()) settle(null);
    this.waiting.clear();
  }

  private send(method: string, params: unknown[]): Promise<Answer | null> {
    const id = ++this.lastId;
    return new Promise((settle) => {
      this.waiting.set(id, settle);
      this.wire.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    });
  }

  private receive(message: FromHost): void {
    if ('method' in message) {
      const listeners = [...(this.listeners.get(message.method) ?? [])];
      for (const listener of listeners) listener(message.params[0]);
    } else {
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    }
  }
}
