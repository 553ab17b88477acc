import { CONSOLE } from '../../shared/protocol/console';
import type { Opening } from '../../shared/tools/objects/object-graph';
import { consoleSession } from '../console/console-session.svelte';
import type { DebugSession } from '../debugger/session.svelte';
import { debugState } from '../debugger/state.svelte';
import { host } from '../host';
import { reportError } from '../widgets/notices.svelte';
import { watch } from '../workbench/watch.svelte';
import { Scene, type Diagram } from './scene';

export type ObjectSource = 'debugger' | 'console';

/** What the Objects pane draws. It asks for a state only once that is on show, so no step waits. */
class ObjectView {
  /** While both are in use, the one that the user last worked with. */
  preferred = $state<ObjectSource>('debugger');
  /** Null lets the diagram fit the pane's width. */
  zoom = $state<number | null>(null);
  readonly session = $derived(this.preferred === 'debugger' ? debugState.session : null);

  private shown = $state.raw<{ readonly scene: Scene; readonly diagram: Diagram } | null>(null);
  private readonly scenes = new WeakMap<object, Scene>();
  private loading: Promise<void> | null = null;
  private isOutdated = false;

  constructor() {
    watch(
      () => debugState.session?.paused,
      (paused) => paused && (this.preferred = 'debugger'),
    );
    watch(
      () => consoleSession.current,
      (entry) => entry && (this.preferred = 'console'),
    );
  }

  get diagram(): Diagram | null {
    return this.shown?.scene === this.scene ? this.shown.diagram : null;
  }

  /** However often it is called meanwhile, only one request is under way. */
  refresh(): Promise<void> {
    this.isOutdated = true;
    return (this.loading ??= this.catchUp()
      .catch(reportError)
      .finally(() => (this.loading = null)));
  }

  open(opening: Opening): Promise<void> {
    this.scene.open(opening);
    return this.refresh();
  }

  tidy(): void {
    const { scene } = this;
    this.shown = { scene, diagram: scene.tidy() };
    this.zoom = null;
  }

  private get scene(): Scene {
    const source = this.session ?? consoleSession.language;
    if (!this.scenes.has(source)) this.scenes.set(source, new Scene());
    return this.scenes.get(source)!;
  }

  private async catchUp(): Promise<void> {
    while (this.isOutdated) {
      this.isOutdated = false;
      await (this.session ? this.loadPause(this.session) : this.loadConsole());
    }
  }

  private async loadPause({ client, paused }: DebugSession): Promise<void> {
    const { scene } = this;
    if (!paused) return;
    const request = { frameId: paused.frame?.id, openings: scene.openings };
    // It is refused if the program has moved on, and the next pause asks again.
    const graph = await client.request('objects', request).catch(() => null);
    if (graph) this.shown = { scene, diagram: scene.show(graph, graph.step) };
  }

  private async loadConsole(): Promise<void> {
    const { scene } = this;
    const { language, evaluations, current } = consoleSession;
    if (current) return;
    const request = { language: language.id, openings: scene.openings };
    const graph = await host.request(CONSOLE.objects, request);
    this.shown = { scene, diagram: scene.show(graph, evaluations.at(-1) ?? null) };
  }
}

export const objectView = new ObjectView();
