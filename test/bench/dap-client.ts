import { DebugClient } from '@vscode/debugadapter-testsupport';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { JOOP } from './measure';

/** The stock DAP client on the built `joop dap`, with a stopwatch. */
export class TimedDebugger extends DebugClient {
  private readonly process = spawn(JOOP[0], [JOOP[1], 'dap']);

  private constructor(private readonly program: string) {
    super(JOOP[0], JOOP[1], 'joopathon');
    this.connect(this.process.stdout, this.process.stdin);
  }

  /** Does some work with a program that stands at its first statement. */
  static async with<T>(program: string, args: string[], work: (dap: TimedDebugger) => Promise<T>) {
    const dap = new TimedDebugger(program);
    try {
      await dap.initializeRequest();
      await dap.send('launch', { program, args, stopOnEntry: true });
      await dap.setExceptionBreakpointsRequest({ filters: ['uncaught'] });
      await dap.time('configurationDone');
      return await work(dap);
    } finally {
      await dap.disconnectRequest();
    }
  }

  /** The seconds from a request to the pause that it leads to. */
  async time(command: string, args: object = {}, reason?: string): Promise<number> {
    const start = performance.now();
    const ending = new AbortController();
    const events = ['stopped', 'terminated'].map((name) => once(this, name, ending));
    const [[{ event, body }]] = await Promise.all([
      Promise.race(events),
      this.send(command, { threadId: 1, ...args }),
    ]).finally(() => ending.abort());
    if (event !== 'stopped' || (reason && body.reason !== reason)) {
      throw new Error(`${command} in ${this.program} ended with ${body?.description ?? event}`);
    }
    return (performance.now() - start) / 1000;
  }

  async breakAt(...breakpoints: { line: number; condition?: string }[]) {
    await this.setBreakpointsRequest({ source: { path: this.program }, breakpoints });
  }

  /** Watches a field of what an expression gives. */
  async watch(expression: string, name: string) {
    const object = await this.evaluateRequest({ expression, context: 'watch', frameId: 1 });
    const { variablesReference } = object.body;
    const { dataId } = (await this.dataBreakpointInfoRequest({ variablesReference, name })).body;
    if (!dataId) throw new Error(`${name} of ${expression} cannot be watched`);
    await this.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
  }

  async position(): Promise<{ step: number; first: number; furthest: number }> {
    return (await this.send('progress', {})).body;
  }

  /** Asks for what an editor shows at a pause. */
  async look() {
    await this.stackTraceRequest({ threadId: 1 });
    const { scopes } = (await this.scopesRequest({ frameId: 1 })).body;
    await this.variablesRequest({ variablesReference: scopes[0].variablesReference });
    await this.position();
  }

  /** Of the process that runs the program. Only Linux tells this; elsewhere it is NaN. */
  peakMegabytes(): number {
    if (process.platform !== 'linux') return NaN;
    const { pid } = this.process;
    const [worker] = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ');
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${worker}/status`, 'utf8'))![1]) / 1024;
  }
}
