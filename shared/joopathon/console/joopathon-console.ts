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
import type { Slot } from '../../language/objects';
import type { Source } from '../../text/source';
import { IoError } from '../../world/io';
import { runInterruptibly } from '../machine/interrupts';
import { Machine } from '../machine/machine';
import { MachineRuntime } from '../machine/machine-runtime';
import { hasIdentity, NumberLabels } from '../objects/labels';
import { ObjectReader } from '../objects/object-reader';
import { call } from '../runtime/calls';
import { outcomeOf } from '../runtime/outcome';
import { andThen, postpone, type Later } from '../runtime/pending';
import { repr } from '../runtime/repr';
import type { Value } from '../runtime/values';
import { bench } from './bench';
import { Completer } from './complete-entry';
import { showValue } from './show-value';

export const interaction: Interaction = {
  isUnfinished,
  bench,
  open: (surroundings) => new MachineConsole(surroundings),
};

/** Numbers objects in the order in which they are first shown. */
function newLabels(): NumberLabels {
  const numbers = new WeakMap<object, number>();
  let last = 0;
  return new NumberLabels((object) => {
    if (!numbers.has(object)) numbers.set(object, ++last);
    return numbers.get(object);
  });
}

/** One runtime holds the state, and each entry gets a machine of its own on it. */
class MachineConsole implements ConsoleSession {
  private readonly linker: ConsoleLinker;
  private readonly runtime: MachineRuntime;
  private readonly labels = newLabels();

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

  variables(): Slot[] {
    const { runtime } = this;
    const reader = new ObjectReader(runtime, this.labels);
    return [...this.linker.names].flatMap(([name, binding]) =>
      binding.kind === 'variable'
        ? reader.slot({ name, value: runtime.readGlobal(binding.global), expression: () => name })
        : [],
    );
  }

  private run({ startups, diagnostics }: Entered): Reply {
    if (startups.length === 0) return { kind: 'refused', diagnostics };
    this.runtime.catchUp();
    // An interrupt may have left an `except` block midway.
    this.runtime.exceptions.handling = null;

    const unfinished = [...startups];
    try {
      const result = postpone(runFirst, unfinished, this.runtime);
      return this.carryOut(andThen(result, echoOf, this.runtime, this.labels));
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

function runFirst(startups: number[], runtime: MachineRuntime): Later<Value> {
  return andThen(call(runtime.closureOf(startups[0]), []), runRest, startups, runtime);
}

/** Takes each function off the list once it has returned, and gives the value of the last. */
function runRest(value: Value, startups: number[], runtime: MachineRuntime): Later<Value> {
  startups.shift();
  return startups.length > 0 ? runFirst(startups, runtime) : value;
}

function echoOf(value: Value, runtime: MachineRuntime, labels: NumberLabels): Later<Shown | null> {
  if (value === null) return null;
  // The outermost object gets the lowest number.
  if (hasIdentity(value)) labels.numberOf(value);
  const text = repr(value, { around: new Set(), depth: 0, labels });
  return andThen(text, showValue, value, runtime.program.names, labels);
}
