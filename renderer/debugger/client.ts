import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import {
  DEBUG,
  type AdapterMessage,
  type CustomRequests,
  type HoverResult,
  type IdentifiedVariable,
} from '../../shared/protocol/debug';
import { host } from '../host';

type RequestType<Arguments, Response extends Dap.Response> = {
  arguments: Arguments;
  body: Response['body'];
};

interface Requests extends CustomRequests {
  initialize: RequestType<Dap.InitializeRequestArguments, Dap.InitializeResponse>;
  launch: RequestType<object, Dap.LaunchResponse>;
  configurationDone: RequestType<object, Dap.ConfigurationDoneResponse>;
  setBreakpoints: RequestType<Dap.SetBreakpointsArguments, Dap.SetBreakpointsResponse>;
  setExceptionBreakpoints: RequestType<Dap.SetExceptionBreakpointsArguments, Dap.Response>;
  dataBreakpointInfo: RequestType<Dap.DataBreakpointInfoArguments, Dap.DataBreakpointInfoResponse>;
  setDataBreakpoints: RequestType<Dap.SetDataBreakpointsArguments, Dap.SetDataBreakpointsResponse>;
  continue: RequestType<Dap.ContinueArguments, Dap.ContinueResponse>;
  cancel: RequestType<Dap.CancelArguments, Dap.CancelResponse>;
  pause: RequestType<Dap.PauseArguments, Dap.PauseResponse>;
  next: RequestType<Dap.NextArguments, Dap.NextResponse>;
  stepIn: RequestType<Dap.StepInArguments, Dap.StepInResponse>;
  stepOut: RequestType<Dap.StepOutArguments, Dap.StepOutResponse>;
  stepBack: RequestType<Dap.StepBackArguments & { count?: number }, Dap.StepBackResponse>;
  reverseContinue: RequestType<Dap.ReverseContinueArguments, Dap.ReverseContinueResponse>;
  stackTrace: RequestType<Dap.StackTraceArguments, Dap.StackTraceResponse>;
  scopes: RequestType<Dap.ScopesArguments, Dap.ScopesResponse>;
  variables: { arguments: Dap.VariablesArguments; body: { variables: IdentifiedVariable[] } };
  setVariable: RequestType<Dap.SetVariableArguments, Dap.SetVariableResponse>;
  evaluate: { arguments: Dap.EvaluateArguments; body: HoverResult };
  source: RequestType<Dap.SourceArguments, Dap.SourceResponse>;
}

/** The run ended before it answered. */
export class RunEnded extends Error {
  constructor() {
    super('The program has ended.');
  }
}

/** The page's end of one run's debug adapter. A request that is refused rejects with the reason. */
export class DapClient {
  private readonly waiting = new Map<number, (response: Dap.Response | null) => void>();
  private readonly stopListening: () => void;
  private lastSeq = 0;
  private isClosed = false;

  constructor(
    private readonly runId: number,
    private readonly onEvent: (event: Dap.Event) => void,
  ) {
    this.stopListening = host.on(DEBUG.received, ({ runId, message }) => {
      if (runId === this.runId) this.receive(message);
    });
  }

  async request<Command extends keyof Requests>(
    command: Command,
    args: Requests[Command]['arguments'],
  ): Promise<Requests[Command]['body']> {
    if (this.isClosed) throw new RunEnded();
    const seq = ++this.lastSeq;
    const answered = new Promise<Dap.Response | null>((resolve) => this.waiting.set(seq, resolve));
    const message = { seq, type: 'request', command, arguments: args } as const;
    await host.request(DEBUG.send, { runId: this.runId, message });
    const response = await answered;
    if (response === null) throw new RunEnded();
    if (!response.success) throw new Error(response.message);
    return response.body;
  }

  close(): void {
    this.isClosed = true;
    this.stopListening();
    for (const settle of this.waiting.values()) settle(null);
  }

  private receive(message: AdapterMessage): void {
    if ('event' in message) return this.onEvent(message);
    this.waiting.get(message.request_seq)?.(message);
    this.waiting.delete(message.request_seq);
  }
}
