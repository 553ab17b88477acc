import { SvelteMap } from 'svelte/reactivity';
import type { LaunchedFile } from '../run/launched-file';
import { breakpoints, exceptionFilters, type LineBreakpoint } from './breakpoints.svelte';
import type { DapClient } from './client';
import type { SessionSources } from './session-sources';

export const NEW_LINE = 'This line is new. Restart to run it.';

export interface ChangeBreakpoint {
  readonly dataId: string;
  readonly name: string;
}

/** Keeps one run's adapter told of the breakpoints. */
export class SessionBreakpoints {
  /** Why a breakpoint cannot pause this run, by its id. */
  readonly problems = new SvelteMap<number, string>();
  changes = $state.raw<readonly ChangeBreakpoint[]>([]);
  /** What each file was last sent. */
  private readonly sent: Record<string, string> = {};

  constructor(
    private readonly client: DapClient,
    private readonly sources: SessionSources,
  ) {}

  async send(): Promise<void> {
    const wanted = breakpoints.all.map(({ path }) => this.sources.launchedPath(path));
    const paths = [...Object.keys(this.sent), ...wanted].filter(
      (path, at, all) => all.indexOf(path) === at,
    );
    await Promise.all([
      this.client.request('setExceptionBreakpoints', { filters: exceptionFilters.value }),
      ...paths.map((path) => this.sendFile(path)),
    ]);
  }

  /** Gives the full name of what is watched. */
  async watch(variablesReference: number, name: string): Promise<string> {
    const info = await this.client.request('dataBreakpointInfo', { variablesReference, name });
    const { dataId, description } = info;
    if (dataId === null) throw new Error(description);
    const others = this.changes.filter((it) => it.dataId !== dataId);
    await this.setChanges([...others, { dataId, name: description }]);
    return description;
  }

  unwatch(removed: ChangeBreakpoint): Promise<void> {
    return this.setChanges(this.changes.filter((it) => it !== removed));
  }

  private async setChanges(changes: readonly ChangeBreakpoint[]): Promise<void> {
    this.changes = changes;
    await this.client.request('setDataBreakpoints', {
      breakpoints: changes.map(({ dataId }) => ({ dataId })),
    });
  }

  private async sendFile(path: string): Promise<void> {
    const file = await this.sources.load({ path });
    const wanted = breakpoints.of(file?.path ?? path).flatMap((breakpoint) => {
      const line = this.sources.launchedLine(file, breakpoint.line);
      if (line === null) this.problems.set(breakpoint.id, NEW_LINE);
      return breakpoint.isEnabled && line !== null ? [{ ...breakpoint, line }] : [];
    });
    const list = wanted.map(({ line, condition, hitCondition, logMessage }) => {
      return { line, condition, hitCondition, logMessage };
    });
    const signature = JSON.stringify([list, wanted.map(({ id }) => id)]);
    if (this.sent[path] === signature) return;
    this.sent[path] = signature;
    const answer = await this.client.request('setBreakpoints', {
      source: { path },
      breakpoints: list,
    });
    answer.breakpoints.forEach(({ verified, line, message = '' }, at) => {
      if (verified) this.accept(wanted[at], file, line!);
      else this.problems.set(wanted[at].id, message);
    });
  }

  private accept(
    { id, line: asked }: LineBreakpoint,
    file: LaunchedFile | null,
    line: number,
  ): void {
    this.problems.delete(id);
    const snapped = line === asked ? null : this.sources.lineNow(file, line);
    if (snapped !== null) breakpoints.moveTo(id, snapped);
  }
}
