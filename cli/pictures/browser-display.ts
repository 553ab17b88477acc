/** Shows a run's pictures in the user's browser. The program blocks, so another thread serves them. */
import { basename } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { isOutputInteractive, writeError } from '../../electron/host/system/standard-streams';
import type { TerminalIo } from '../../electron/host/system/terminal-io';
import { ThreadInterrupts } from '../../electron/host/system/thread-interrupts';
import { CLOSED } from '../../shared/stage/controls';
import { LiveScreen } from '../../shared/stage/live-screen';
import { NO_SCREEN } from '../../shared/stage/no-screen';
import { MOST_POINTS, weightOf, type DrawCommand } from '../../shared/world/draw-command';
import { IoError } from '../../shared/world/io';
import { wantsBrowser } from './browser-command';
import { Closing, type Display, type OpenDisplay } from './display';
import {
  addressNotice,
  failureNotice,
  type FromServer,
  type ServerSetup,
  type ToServer,
} from './messages';

/** How long a run waits for a page, from when it gave the address. */
const PATIENCE_SECONDS = { inTerminal: 30, otherwise: 10 };

const NOWHERE: Display = { ...NO_SCREEN, draw() {}, finish() {} };

/** `serverScript` gives the code of the serving thread. */
export function inBrowser(serverScript: () => string): OpenDisplay {
  return (io, cause) => {
    const isInteractive = isOutputInteractive();
    const serve = (): Display => new BrowserDisplay(io, serverScript(), isInteractive).calls;
    if (wantsBrowser(cause, isInteractive)) return serve();
    // A turtle that draws unseen may yet be followed by a canvas or a chart.
    return cause === 'turtle' && wantsBrowser('stage', isInteractive) ? later(serve) : NOWHERE;
  };
}

function later(serve: () => Display): Display {
  const display: Display = {
    ...NOWHERE,
    setStage: (stage) => Object.assign(display, serve()).setStage(stage),
  };
  return display;
}

class BrowserDisplay {
  readonly calls: Display;
  private readonly channel = new MessageChannel();
  private readonly wakings: ThreadInterrupts;
  private readonly screen = new LiveScreen(
    (update) => this.post({ kind: 'stage', update }),
    () => performance.now(),
  );
  private state: 'idle' | 'starting' | 'unvisited' | 'visited' | 'closed' = 'idle';
  private deadline = 0;
  private turtlePoints = 0;
  /** Null unless it was the user who closed the canvas. */
  private closing: Closing | null = null;

  constructor(
    private readonly io: TerminalIo,
    private readonly script: string,
    private readonly isInteractive: boolean,
  ) {
    this.wakings = io.interrupts ?? new ThreadInterrupts();
    const live = this.screen.callsWaitingWith((delay) => this.awaitFrame(delay));
    this.calls = {
      ...live,
      draw: (command) => this.draw(command),
      readControls: () => (this.state === 'closed' ? CLOSED : live.readControls()),
      finish: () => this.finish(),
    };
  }

  private post(message: ToServer): void {
    const isOnlySound = message.kind === 'stage' && message.update.pictures.length === 0;
    if (this.state === 'idle' && !isOnlySound) this.start();
    if (this.state !== 'closed') this.channel.port1.postMessage(message);
  }

  private start(): void {
    this.state = 'starting';
    const { port2: port } = this.channel;
    const name = basename(this.io.argv[0]);
    const workerData: ServerSetup = { name, port, wakings: this.wakings.memory };
    const options = { eval: true, workerData, transferList: [port], stdout: true, stderr: true };
    new Worker(this.script, options).unref();
    this.waitWhile(() => this.state === 'starting', 1000 * PATIENCE_SECONDS.inTerminal);
  }

  private draw(command: DrawCommand): void {
    this.turtlePoints = command.kind === 'clear' ? 0 : this.turtlePoints + weightOf(command);
    if (this.turtlePoints <= MOST_POINTS) this.post({ kind: 'draw', command });
  }

  /** A game does not begin before anybody can see it. */
  private awaitFrame(milliseconds: number): void {
    this.io.flush();
    const patience = this.isInteractive ? Infinity : this.deadline - performance.now();
    this.waitWhile(() => this.state === 'unvisited', patience);
    if (this.state !== 'visited') this.giveUp();
    this.waitWhile(() => this.state === 'visited', milliseconds);
    this.closing?.count();
  }

  private finish(): void {
    try {
      this.screen.showStage();
      if (this.state === 'idle') return;
      this.post({ kind: 'end' });
      this.waitWhile(() => this.state === 'unvisited', this.deadline - performance.now());
      if (this.state === 'unvisited') this.giveUp();
      this.waitWhile(() => this.state === 'visited', 1000 * PATIENCE_SECONDS.otherwise);
    } catch (error) {
      // Ctrl+C ends only the wait.
      if (!(error instanceof IoError)) throw error;
    }
  }

  private giveUp(): void {
    if (this.state !== 'closed') this.say('No browser has opened the picture, so it is closed.\n');
    this.state = 'closed';
  }

  private waitWhile(isWaiting: () => boolean, milliseconds: number): void {
    this.wakings.wait(milliseconds, () => {
      for (let post; (post = receiveMessageOnPort(this.channel.port1));) this.accept(post.message);
      return !isWaiting();
    });
  }

  private accept(message: FromServer): void {
    if (this.state === 'closed') return;
    switch (message.kind) {
      case 'listening': {
        const { inTerminal, otherwise } = PATIENCE_SECONDS;
        this.deadline = performance.now() + 1000 * (this.isInteractive ? inTerminal : otherwise);
        this.state = 'unvisited';
        return this.say(addressNotice(message.address));
      }
      case 'visited':
        this.state = 'visited';
        return;
      case 'gesture':
        return this.screen.panel.accept(message.gesture);
      case 'failed':
        this.say(failureNotice(message.reason));
        break;
      case 'left':
        this.closing = new Closing();
    }
    this.state = 'closed';
  }

  private say(notice: string): void {
    this.io.flush();
    writeError(notice);
  }
}
