import * as v from 'valibot';
import { ErrorCodes, ParameterStructures, ResponseError } from 'vscode-jsonrpc/node';
import { HostError, type Emit, type HostRequest } from '../../shared/protocol/contract';
import type { Wire } from '../../shared/protocol/bridge';
import { connectWire } from './connect-wire';
import { SERVICES } from './services';
import type { Context, Resources } from './services/context';
import { explainError } from './files/explain-error';
import { FileWatcher } from './files/file-watcher';
import { Runs } from './run/runs';
import { Workspace } from './workspace/workspace';

/** One page's connection to the host. */
export interface Session {
  readonly emit: Emit;
  close(): void;
}

export function openSession(host: Resources, wire: Wire): Session {
  const connection = connectWire(wire);
  const cleanUps: (() => void)[] = [];
  let isOpen = true;

  const emit: Emit = (event, payload) => {
    if (!isOpen) return;
    // Sending fails only when the page has gone, and then `close` is on its way.
    connection
      .sendNotification(event.name, ParameterStructures.byPosition, payload)
      .catch(() => undefined);
  };
  const watcher = new FileWatcher();
  const runs = new Runs(host.workers, emit);
  const context: Context = {
    host,
    workspace: new Workspace(host.history),
    watcher,
    runs,
    emit,
    handle: (request, handler) => {
      // The last argument is the library's cancellation token.
      connection.onRequest(request.name, (...args) => answer(request, handler, args.at(-2)));
    },
    onClose: (cleanUp) => (isOpen ? void cleanUps.push(cleanUp) : cleanUp()),
  };
  for (const service of SERVICES) service.register(context);
  connection.listen();

  return {
    emit,
    close: () => {
      isOpen = false;
      for (const cleanUp of cleanUps.splice(0)) cleanUp();
      connection.dispose();
    },
  };
}

async function answer<Params, Result>(
  request: HostRequest<Params, Result>,
  handler: (params: Params) => Result | Promise<Result>,
  params: unknown,
): Promise<Result> {
  try {
    const parsed = v.safeParse(request.params, params ?? undefined, { abortEarly: true });
    if (parsed.success) return await handler(parsed.output);
    const [issue] = parsed.issues;
    const place = v.getDotPath(issue) ?? 'parameters';
    throw new HostError('invalid', `Bad ${place} in ${request.name}: ${issue.message}`);
  } catch (error) {
    const { kind, message } = explainError(error);
    const code = kind === 'invalid' ? ErrorCodes.InvalidParams : ErrorCodes.InternalError;
    throw new ResponseError(code, message, kind);
  }
}
