/** Holds the console's state, for the Console tab and for `joop repl`. */
import { advised } from '../../../shared/language/advice';
import { CommandedSession } from '../../../shared/tools/console/commanded-session';
import type { ConsoleSurroundings } from '../../../shared/language/console';
import type { Language } from '../../../shared/language/language';
import { LANGUAGES } from '../../../shared/registry/languages';
import type { ConsoleAnswer } from '../../../shared/protocol/console';
import { consoleGraph } from '../../../shared/tools/console/console-graph';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { INTERRUPTED_STATUS } from '../../../shared/world/interrupts';
import { IoError } from '../../../shared/world/io';
import { filesOf } from '../run/surroundings';
import { diskTree } from '../system/disk';
import { systemIo } from '../system/system-io';
import { HostLink } from '../workers/host-link';
import { answerTo, refusal } from './answers';
import type { ConsoleSetup, Entry, FromConsole, ToConsole } from './messages';

/** A language may let an entry catch it. */
class Interrupted extends IoError {
  constructor() {
    super('', 'interrupted');
  }
}

function languageWithId(id: string): Language | null {
  return LANGUAGES.find((language) => language.id === id) ?? null;
}

class Consoles {
  private readonly sessions = new Map<string, CommandedSession>();
  private files = diskTree;

  constructor(
    private readonly link: HostLink<ToConsole, FromConsole>,
    private readonly setup: ConsoleSetup,
  ) {
    link.onInterrupt = () => this.checkForInterrupt();
  }

  async serve(): Promise<never> {
    for (;;) {
      const message = this.link.receive();
      if (message.kind === 'entry') {
        const answer = await this.run(message.entry);
        this.link.screen.showStage();
        this.link.send({ kind: 'answer', answer });
      } else if (message.kind === 'complete') {
        const session = await this.sessionOf(message.language);
        this.link.send({ kind: 'answer', answer: session.complete(message.text) });
      } else if (message.kind === 'objects') {
        const session = await this.sessionOf(message.language);
        this.link.send({ kind: 'answer', answer: consoleGraph(session, message.openings) });
      }
    }
  }

  private async run({ language, text, launch }: Entry): Promise<ConsoleAnswer> {
    const session = await this.sessionOf(language);
    this.files = filesOf(launch);
    try {
      let reply = text === null ? session.load(launch.target) : session.enter(text);
      if (reply.kind === 'refused') {
        reply = {
          ...reply,
          diagnostics: await advised(reply.diagnostics, languageWithId(language)),
        };
      }
      const isInterrupted =
        reply.kind === 'failed' && reply.outcome.exitCode === INTERRUPTED_STATUS;
      if (isInterrupted) return { kind: 'interrupted' };
      const answer = answerTo(reply, launch, this.setup);
      const notices = reply.kind === 'exited' ? [] : session.takeNotices();
      return notices.length > 0 ? { ...answer, notices } : answer;
    } catch (error) {
      if (error instanceof Interrupted) return { kind: 'interrupted' };
      if (error instanceof UnreadableFile) return refusal(error.message);
      throw error;
    }
  }

  private async sessionOf(id: string): Promise<CommandedSession> {
    let session = this.sessions.get(id);
    if (session === undefined) {
      const interaction = await languageWithId(id)?.interaction?.();
      if (interaction === undefined) throw new Error(`the language ${id} has no console`);
      session = new CommandedSession(interaction, this.surroundings());
      this.sessions.set(id, session);
    }
    return session;
  }

  private surroundings(): ConsoleSurroundings {
    const { folder } = this.setup;
    const readLine = (): string => this.readLine();
    return {
      folder,
      io: { ...systemIo(folder), ...this.link.terminal, readLine, argv: [''] },
      files: {
        read: (path) => this.files.read(path),
        readBytes: (path) => this.files.readBytes(path),
        list: (path) => this.files.list(path),
      },
      checkForInterrupt: () => this.checkForInterrupt(),
    };
  }

  private checkForInterrupt(): void {
    if (this.link.hasMessage() && this.link.receive().kind === 'interrupt') throw new Interrupted();
  }

  /** Unlike a run's, the console's input can go on after it has ended. */
  private readLine(): string {
    this.link.send({ kind: 'input-request' });
    const message = this.link.receive();
    if (message.kind === 'input') return message.line;
    throw new Interrupted();
  }
}

const link = new HostLink<ToConsole, FromConsole>();
const first = link.receive();
if (first.kind === 'setup') void new Consoles(link, first.setup).serve();
