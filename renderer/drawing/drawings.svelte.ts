import type { DrawCommand } from '../../shared/world/draw-command';
import { CONSOLE } from '../../shared/protocol/console';
import { RUN } from '../../shared/protocol/run';
import { host } from '../host';
import { run } from '../run/run.svelte';
import { layout } from '../workbench/layout.svelte';
import { Drawing } from './drawing';

/** The run and the console each have a drawing. The pane shows whichever changed last. */
class Drawings {
  /** A new object at each change. */
  shown = $state.raw({ drawing: new Drawing(false) });

  private ofRun = this.shown.drawing;
  private ofConsole = new Drawing(false);
  /** Those that are yet to bring the pane forward, which each does once. */
  private readonly unseen = new WeakSet([this.ofConsole]);

  listen(): void {
    host.on(RUN.started, ({ mode }) => {
      const isShown = this.shown.drawing === this.ofRun;
      this.ofRun = new Drawing(mode === 'debug');
      if (mode !== 'test') this.unseen.add(this.ofRun);
      if (isShown) this.shown = { drawing: this.ofRun };
    });
    host.on(RUN.drawing, ({ commands }) => this.extend(this.ofRun, commands));
    host.on(RUN.rewound, ({ drawn }) => {
      this.ofRun.rewind(drawn);
      if (this.shown.drawing === this.ofRun) this.shown = { drawing: this.ofRun };
    });
    host.on(RUN.ended, ({ exitCode }) => {
      if (exitCode === 0 && this.ofRun.visible.length > 0) this.reveal(this.ofRun);
    });
    host.on(CONSOLE.drawing, ({ commands }) => this.extend(this.ofConsole, commands));
  }

  /** A console that has restarted has a new turtle. */
  resetConsole(): void {
    const isShown = this.shown.drawing === this.ofConsole;
    this.ofConsole = new Drawing(false);
    this.unseen.add(this.ofConsole);
    if (isShown) this.shown = { drawing: this.ofConsole };
  }

  private extend(drawing: Drawing, commands: readonly DrawCommand[]): void {
    drawing.add(commands);
    this.shown = { drawing };
    // The two panes share a side, and a program that is being stepped needs the Debugger.
    if (run.current?.mode !== 'debug' || !layout.isShown('debugger')) this.reveal(drawing);
  }

  private reveal(drawing: Drawing): void {
    if (this.unseen.delete(drawing)) layout.offer('drawing');
  }
}

export const drawings = new Drawings();
