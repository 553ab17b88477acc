import { once } from 'node:events';
import { OutputEvent, Response, TerminatedEvent } from '@vscode/debugadapter';
import { ProtocolServer } from '@vscode/debugadapter/lib/protocol.js';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { AdapterMessage } from '../../../shared/protocol/debug';
import type { RunOutcome } from '../../../shared/protocol/run';
import { spawnWithNode } from '../workers/spawner';
import { WorkerProcess } from '../workers/worker-process';
import type { ToAdapter } from './frontends';

/** Carries DAP between two streams and the adapter. Ending a run needs no help from the program. */
export class StdioServer extends ProtocolServer {
  private readonly worker = new WorkerProcess<ToAdapter, AdapterMessage>(spawnWithNode, 'debug');
  private readonly unanswered = new Map<number, DebugProtocol.Request>();
  private hasTerminated = false;

  /** Is fulfilled when the client has disconnected or gone. */
  async serve(input: NodeJS.ReadStream, output: NodeJS.WriteStream): Promise<void> {
    this.worker.listen({
      onMessage: (message) => this.pass(message),
      onOutput: (text, stream) => this.sendEvent(new OutputEvent(text, stream)),
      onBatchEnd: async () => {
        if (output.writableNeedDrain) await once(output, 'drain').catch(() => undefined);
      },
      onEnd: (outcome) => this.end(outcome),
    });
    this.worker.send({ launch: null });
    this.on('error', ({ body }: DebugProtocol.Event) => body && process.stderr.write(`${body}\n`));
    this.start(input, output);
    await new Promise((resolve) => {
      this.once('disconnect', resolve);
      input.once('end', resolve).once('close', resolve);
      output.once('error', resolve);
    });
    this.worker.kill();
    input.destroy();
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    if (request.command === 'terminate') {
      this.sendResponse(new Response(request));
      this.worker.stop();
    } else if (request.command === 'disconnect') {
      this.worker.kill();
      this.sendResponse(new Response(request));
      this.emit('disconnect');
    } else if (this.worker.isAlive) {
      if (request.command === 'restart') this.hasTerminated = false;
      this.unanswered.set(request.seq, request);
      this.worker.send(request);
    } else {
      this.refuse(request);
    }
  }

  private pass(message: AdapterMessage): void {
    if ('event' in message) {
      this.hasTerminated ||= message.event === 'terminated';
      this.sendEvent(message);
    } else {
      this.unanswered.delete(message.request_seq);
      this.sendResponse(message);
    }
  }

  private end({ failure }: RunOutcome): void {
    for (const request of this.unanswered.values()) this.refuse(request);
    if (failure?.kind === 'message') {
      this.sendEvent(new OutputEvent(`${failure.message}\n`, 'stderr'));
    }
    if (!this.hasTerminated) this.sendEvent(new TerminatedEvent());
  }

  private refuse(request: DebugProtocol.Request): void {
    this.sendResponse(new Response(request, 'The program has been ended.'));
  }
}
