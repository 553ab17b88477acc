import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import type { Files } from './folders';
import { JOOP, temporaryFolder } from './joop';

type Breakpoint = number | DebugProtocol.SourceBreakpoint;

export interface Launch {
  /** By default the first file. */
  program?: string;
  /** For the program's own file, or by file name. */
  breakpoints?: Breakpoint[] | Record<string, Breakpoint[]>;
  exceptions?: string[];
  [argument: string]: unknown;
}

/** The stock DAP client, talking to the built `joop dap`. */
export class Dap extends DebugClient {
  readonly folder: string;
  readonly process = spawn(process.execPath, [JOOP, 'dap']);
  readonly output: Record<string, string> = { stdout: '', stderr: '', console: '' };
  exitCode: number | null = null;

  constructor(private readonly files: Files) {
    super(process.execPath, JOOP, 'joopathon');
    this.defaultTimeout = 60_000;
    this.folder = temporaryFolder(files);
    this.connect(this.process.stdout, this.process.stdin);
    this.on('output', ({ body }) => (this.output[body.category] += body.output));
    this.on('exited', ({ body }) => (this.exitCode = body.exitCode));
    onTestFinished(() => void this.process.kill());
  }

  path(name = Object.keys(this.files)[0]) {
    return `${this.folder}/${name}`;
  }

  /** Goes through the handshake, and starts the program. */
  async configure({ program, breakpoints = [], exceptions = [], ...rest }: Launch = {}) {
    await this.initializeRequest();
    await this.send('launch', { program: this.path(program), ...rest });
    const byFile = Array.isArray(breakpoints)
      ? [[program, breakpoints] as const]
      : Object.entries(breakpoints);
    for (const [file, list] of byFile) await this.breakAt(list, file);
    await this.setExceptionBreakpointsRequest({ filters: exceptions });
    await this.configurationDoneRequest();
  }

  /** Starts the program, and gives where it first pauses. */
  begin(launch: Launch = {}) {
    return this.until(() => this.configure(launch));
  }

  async breakAt(list: Breakpoint[], file?: string) {
    const breakpoints = list.map((each) => (typeof each === 'number' ? { line: each } : each));
    const source = { path: this.path(file) };
    return (await this.setBreakpointsRequest({ source, breakpoints })).body.breakpoints;
  }

  /** Sends a request that moves the program, and gives where it pauses. */
  go(command: string, args: object = {}) {
    return this.until(() => this.send(command, { threadId: 1, ...args }));
  }

  /** The reason is `end` if the program does not pause again. */
  async until(act: () => Promise<unknown>) {
    const [stopped] = await Promise.all([
      new Promise<DebugProtocol.StoppedEvent['body'] | undefined>((resolve) => {
        const listener = ({ event, body }: DebugProtocol.Event) => {
          this.off('stopped', listener).off('terminated', listener);
          resolve(event === 'stopped' ? body : undefined);
        };
        this.on('stopped', listener).on('terminated', listener);
      }),
      act(),
    ]);
    if (!stopped) return { reason: 'end', line: 0 };
    const [{ name, line, column, source }] = await this.frames();
    return { ...stopped, name, line, column, file: source?.name };
  }

  async frames() {
    return (await this.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  }

  async scope(name: string, frameId = 1) {
    const { scopes } = (await this.scopesRequest({ frameId })).body;
    const scope = scopes.find((each) => each.name === name);
    if (!scope) throw new Error(`no scope ${name} among ${scopes.map((each) => each.name)}`);
    return scope.variablesReference;
  }

  /** Those of a scope of the innermost frame, or of a reference. */
  async variables(of: string | number, paging: object = {}) {
    const variablesReference = typeof of === 'string' ? await this.scope(of) : of;
    return (await this.variablesRequest({ variablesReference, ...paging })).body.variables;
  }

  async values(of: string | number = 'Locals') {
    return Object.fromEntries((await this.variables(of)).map(({ name, value }) => [name, value]));
  }

  async value(expression: string, context = 'watch', frameId = 1) {
    return (await this.evaluateRequest({ expression, context, frameId })).body.result;
  }

  async breakOnChange(variablesReference: number, name: string, conditions: object = {}) {
    const { dataId } = (await this.dataBreakpointInfoRequest({ variablesReference, name })).body;
    await this.setDataBreakpointsRequest({ breakpoints: [{ dataId: dataId!, ...conditions }] });
  }
}
