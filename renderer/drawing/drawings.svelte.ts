import type { DrawCommand } from '../../shared/world/draw-command';
import { CONSOLE } from '../../shared/protocol/console';
import { RUN } from '../../shared/protocol/run';
import { STAGE } from '../../shared/protocol/stage';
import type { StageUpdate } from '../../shared/stage/updates';
import { host } from '../host';
import { run } from '../run/run.svelte';
import { layout } from '../workbench/layout.svelte';
import { Drawing } from './drawing';
import type { WindowShow } from './window-show.svelte';

/** What a run or the console has drawn. */
class Artist {
  /** Its canvas and charts, from the first on. */
  show: Promise<WindowShow> | null = null;

  constructor(
    readonly drawing: Drawing,
    /** Whether it has yet to bring the pane forward, which it does once. */
    public isUnseen: boolean,
  ) {}
}

/** The pane shows whichever changed last: the run's or the console's, its turtle or its pictures. */
class Drawings {
  /** A new object at each change. */
  shown = $state.raw({ drawing: new Drawing(false) });
  private front = $state.raw<WindowShow | null>(null);
  /** The run's, once it has any pictures. */
  runShow = $state.raw<WindowShow | null>(null);

  private ofRun = new Artist(this.shown.drawing, false);
  private ofConsole = new Artist(new Drawing(false), true);

  /** The pictures that the pane shows in place of the turtle's drawing. */
  readonly show: WindowShow | null = $derived(this.front?.backdrop ? this.front : null);

  listen(): void {
    host.on(RUN.started, ({ mode }) => {
      this.runShow = null;
      const artist = new Artist(new Drawing(mode === 'debug'), mode !== 'test');
      this.ofRun = this.replace(this.ofRun, artist);
    });
    host.on(RUN.drawing, ({ commands }) => this.extend(this.ofRun, commands));
    host.on(RUN.rewound, ({ drawn }) => {
      const { drawing } = this.ofRun;
      drawing.rewind(drawn);
      if (this.shown.drawing === drawing) this.shown = { drawing };
    });
    host.on(RUN.ended, ({ exitCode }) => {
      const { drawing, show } = this.ofRun;
      if (exitCode === null) void show?.then((stopped) => stopped.silence());
      if (exitCode === 0 && (show || drawing.visible.length > 0)) this.reveal(this.ofRun);
    });
    host.on(CONSOLE.drawing, ({ commands }) => this.extend(this.ofConsole, commands));
    host.on(STAGE.runUpdate, ({ runId, update }) => void this.update(this.ofRun, runId, update));
    host.on(STAGE.consoleUpdate, ({ update }) => void this.update(this.ofConsole, null, update));
  }

  /** A console that has restarted has a new turtle, and no pictures. */
  resetConsole(): void {
    this.ofConsole = this.replace(this.ofConsole, new Artist(new Drawing(false), true));
  }

  turnTo(show: WindowShow): void {
    this.front = show;
  }

  private replace(old: Artist, artist: Artist): Artist {
    void old.show?.then((show) => show.silence());
    if (this.shown.drawing === old.drawing) {
      this.shown = { drawing: artist.drawing };
      this.front = null;
    }
    return artist;
  }

  private extend(artist: Artist, commands: readonly DrawCommand[]): void {
    artist.drawing.add(commands);
    this.shown = { drawing: artist.drawing };
    this.front = null;
    this.offer(artist);
  }

  private async update(artist: Artist, runId: number | null, update: StageUpdate): Promise<void> {
    artist.show ??= import('./window-show.svelte').then(({ WindowShow }) => new WindowShow(runId));
    const show = await artist.show;
    if (artist !== this.ofRun && artist !== this.ofConsole) return;
    show.apply(update);
    if (artist === this.ofRun) this.runShow = show;
    if (update.pictures.length === 0) return;
    if (this.shown.drawing !== artist.drawing) this.shown = { drawing: artist.drawing };
    this.front = show;
    this.offer(artist);
  }

  private offer(artist: Artist): void {
    // The two panes share a side, and a program that is being stepped needs the Debugger.
    if (run.current?.mode !== 'debug' || !layout.isShown('debugger')) this.reveal(artist);
  }

  private reveal(artist: Artist): void {
    if (artist.isUnseen) layout.offer('drawing');
    artist.isUnseen = false;
  }
}

export const drawings = new Drawings();
