import {
  labelled,
  type Completions,
  type ConsoleSession,
  type ConsoleSurroundings,
  type Interaction,
  type Reply,
  type Shown,
} from '../../language/console';
import type { Slot } from '../../language/objects';
import { isInside, relativePath, resolvePath } from '../../project/paths';
import { closestMatch } from '../../text/did-you-mean';
import type { Source } from '../../text/source';
import { textIn } from '../../text/source-tree';

const COMMANDS = [
  { name: '.exit', operand: '', detail: 'Leaves the console.' },
  { name: '.help', operand: '', detail: 'Shows this list.' },
  { name: '.inspect', operand: 'VALUE', detail: 'Shows the fields or items of a value.' },
  { name: '.load', operand: 'FILE', detail: 'Runs a file here, so that its names can be used.' },
  { name: '.reset', operand: '', detail: 'Forgets every name.' },
];

const COMMAND = /^\s*(\.[a-z]+)(?:\s+(.*?))?\s*$/s;

/** Adds the commands that the console has in every language, such as `.load`. */
export class CommandedSession implements ConsoleSession {
  private session: ConsoleSession;
  /** For each file in use, its latest text that the user knows about. */
  private known = new Map<Source, string | null>();

  constructor(
    private readonly interaction: Interaction,
    private readonly surroundings: ConsoleSurroundings,
  ) {
    this.session = interaction.open(surroundings);
  }

  enter(text: string): Reply {
    const [, name, operand = ''] = COMMAND.exec(text) ?? [];
    if (name === undefined) return this.session.enter(text);
    const command = COMMANDS.find((each) => each.name === name);
    if (command === undefined) return unknownCommand(name);
    if ((command.operand === '') !== (operand === '')) {
      return refusal(`write it as: ${name} ${command.operand}`.trimEnd());
    }
    return this.obey(name, operand);
  }

  load(path: string): Reply {
    return this.session.load(path);
  }

  complete(text: string): Completions {
    if (!/^\.[a-z]*$/.test(text)) return this.session.complete(text);
    return { start: 0, candidates: COMMANDS.filter(({ name }) => name.startsWith(text)) };
  }

  sources(): readonly Source[] {
    return this.session.sources();
  }

  variables(): readonly Slot[] {
    return this.session.variables?.() ?? [];
  }

  /** A sentence for each file in use that has changed. It is said again after a load or an import. */
  takeNotices(): string[] {
    const { files, folder } = this.surroundings;
    const texts = new Map(this.sources().map((source) => [source, textIn(files, source.path)]));
    const isSameCode = [...texts.keys()].every((source) => this.known.has(source));
    const notices = [...texts]
      .filter(
        ([source, text]) =>
          text !== source.text && (!isSameCode || text !== this.known.get(source)),
      )
      .map(([{ path }, text]) => {
        const name = isInside(folder, path) ? relativePath(folder, path) : path;
        return text === null
          ? `${name} is gone, but the console still has its code.`
          : `${name} has changed, but the console still has its old code. Import or load it again, or enter .reset.`;
      });
    this.known = texts;
    return [...new Set(notices)];
  }

  private obey(name: string, operand: string): Reply {
    switch (name) {
      case '.exit':
        return { kind: 'exited', outcome: { exitCode: 0, failure: null } };
      case '.load':
        return this.load(resolvePath(this.surroundings.folder, operand.replace(/^"(.*)"$/, '$1')));
      case '.reset':
        this.session = this.interaction.open(this.surroundings);
        return { kind: 'done', echo: null };
      case '.inspect': {
        const reply = this.session.enter(operand);
        return reply.kind === 'done' && reply.echo ? saying(outline(reply.echo, '')) : reply;
      }
      default:
        return saying(
          COMMANDS.map((each) => `${each.name} ${each.operand}`.padEnd(16) + each.detail),
        );
    }
  }
}

function saying(lines: readonly string[]): Reply {
  return { kind: 'done', echo: { text: lines.join('\n'), parts: [] } };
}

function refusal(message: string): Reply {
  return { kind: 'failed', outcome: { exitCode: 1, failure: { kind: 'message', message } } };
}

function unknownCommand(name: string): Reply {
  const names = COMMANDS.map((command) => command.name);
  const near = closestMatch(name, names);
  return refusal(`there is no command ${name}; ${near ? `did you mean ${near}?` : 'try .help'}`);
}

/** A part whose text already shows all that it holds is not spelled out again. */
function outline(shown: Shown, indent: string): string[] {
  const inner = `${indent}  `;
  const lines = shown.parts.flatMap((part) => {
    const [first, ...rest] = outline(part, inner);
    return [`${inner}${part.name}: ${first}`, ...(isSpelledOut(part) ? [] : rest)];
  });
  return [labelled(shown), ...lines];
}

function isSpelledOut({ text, parts }: Shown): boolean {
  return parts.every((part) => text.includes(labelled(part)) && isSpelledOut(part));
}
