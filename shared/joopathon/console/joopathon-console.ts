import { ConsoleLinker, type Entered } from '../resolver/console-linker';
import { isUnfinished } from '../resolver/typed-entry';
import type {
  Completions,
  ConsoleSession,
  ConsoleSurroundings,
  Interaction,
  Reply,
  Shown,
} from '../../language/console';
import type { Source } from '../../text/source';
import { IoError } from '../../world/io';
import { runInterruptibly } from '../machine/interrupts';
import { Machine } from '../machine/machine';
import { MachineRuntime } from '../machine/machine-runtime';
import { call } from '../runtime/calls';
import { outcomeOf } from '../runtime/outcome';
import { andThen, postpone, type Later } from '../runtime/pending';
import { repr } from '../runtime/repr';
import type { Value } from '../runtime/values';
import { Completer } from './complete-entry';
import { showParts } from './show-value';

export const interaction: Interaction = {
  isUnfinished,
  open: (surroundings) => new MachineConsole(surroundings),
};

/** One runtime holds the state, and each entry gets a machine of its own on it. */
class MachineConsole implements ConsoleSession {
  private readonly linker: ConsoleLinker;
  private readonly runtime: MachineRuntime;

  constructor(private readonly surroundings: ConsoleSurroundings) {
    this.linker = new ConsoleLinker(surroundings.files, surroundings.folder);
    this.runtime = new MachineRuntime(this.linker.program, surroundings.io);
    this.runtime.wasInterrupted = () => this.wasInterrupted();
  }

  enter(text: string): Reply {
    return this.run(this.linker.enter(text));
  }

  load(path: string): Reply {
    return this.run(this.linker.load(path));
  }

  complete(text: string): Completions {
    return new Completer(this.linker.names, this.runtime).complete(text);
  }

  sources(): readonly Source[] {
    return this.linker.sources();
  }

  private run({ startups, diagnostics }: Entered): Reply {
    if (startups.length === 0) return { kind: 'refused', diagnostics };
    this.runtime.catchUp();
    // An interrupt may have left an `except` block midway.
    this.runtime.exceptions.handling = null;

    const unfinished = [...startups];
    try {
      return this.carryOut(postpone(runFirst, unfinished, this.runtime));
    } finally {
      this.linker.abandon(unfinished.slice(0, -1));
    }
  }

  private wasInterrupted(): boolean {
    try {
      this.surroundings.checkForInterrupt();
      return false;
    } catch (error) {
      if (error instanceof IoError) return true;
      throw error;
    }
  }

  private carryOut(evaluation: Later<Shown | null>): Reply {
    const { runtime } = this;
    const answer: Answer = {};
    const work = andThen(evaluation, noteEcho, answer);
    const machine = new Machine(runtime, outcomeOf(runtime, work));
    runInterruptibly(machine, () => this.wasInterrupted());
    const outcome = machine.result!;
    return (
      answer.reply ?? { kind: outcome.failure?.kind === 'exception' ? 'failed' : 'exited', outcome }
    );
  }
}

/** Stays empty if an entry fails or exits. */
interface Answer {
  reply?: Reply;
}

function noteEcho(echo: Shown | null, answer: Answer): void {
  answer.reply = { kind: 'done', echo };
}

function runFirst(startups: number[], runtime: MachineRuntime): Later<Shown | null> {
  return andThen(call(runtime.closureOf(startups[0]), []), runRest, startups, runtime);
}

/** Takes each function off the list once it has returned, and shows the value of the last. */
function runRest(value: Value, startups: number[], runtime: MachineRuntime): Later<Shown | null> {
  startups.shift();
  if (startups.length > 0) return runFirst(startups, runtime);
  return value === null ? null : andThen(repr(value), shown, value, runtime);
}

function shown(text: string, value: Value, runtime: MachineRuntime): Shown {
  return { text, parts: showParts(value, runtime.program.names) };
}
