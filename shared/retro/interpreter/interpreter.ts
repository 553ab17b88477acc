import type { Location } from '../../language/debugging';
import { IoError } from '../../world/io';
import type { Outcome } from '../../language/language';
import type { Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import {
  COMPILER,
  CURRENT_TOKEN,
  DICTIONARY,
  FINISH_ADDRESS,
  MEMORY_SIZE,
  SOUGHT_NAME,
  SOURCE_TOKEN,
} from '../machine/layout';
import type { Machine } from '../machine/machine';
import { execute, type Pause } from '../machine/processor';
import { RetroError, StackUnderflow } from '../machine/retro-error';
import { Reader } from '../source/reader';
import { builtInWords } from '../words';
import { nextToken } from '../words/interpreter';

/** A few milliseconds' worth of cells. */
export const SLICE = 100_000;

export const SUCCESS: Outcome = { exitCode: 0, failure: null };

/** Feeds the tokens of a source to `interpret`, and notes which code each of them compiles. */
export class Interpreter {
  /**
   * For each cell of compiled code, the number from 1 of its token in `compiled`: positive in the
   * token's first cell, negative in the rest.
   */
  readonly origins = new Int32Array(MEMORY_SIZE);

  private readonly compiled: Location[] = [];
  private source = new Source('', '');
  private reader = new Reader('');
  private token = '';
  private isTokenStarted = false;
  /** Where the current token's code starts, or -1 if it was not met while compiling. */
  private codeStart = -1;
  /** The newest entry when the interpreter was last not compiling. */
  private lastWholeEntry = 0;

  constructor(readonly machine: Machine) {}

  /** The token being interpreted. */
  get current(): Location | null {
    return this.machine.reading;
  }

  open(source: Source, readsTests = false): void {
    this.source = source;
    this.reader = new Reader(source.text, readsTests);
    this.machine.isHalted = this.machine.skipsFile = false;
  }

  /** Moves on to the next token, if there is one, and runs nothing. */
  advance(): boolean {
    const { machine, source } = this;
    const token = machine.isHalted || machine.skipsFile ? null : nextToken(machine, this.reader);
    if (token === null) return false;
    machine.reading = { source, span: { start: token.start, end: token.end } };
    this.token = token.text;
    this.isTokenStarted = false;
    return true;
  }

  /** Works on the current token. The parameters are those of `execute`. */
  proceed(fuel: number, stops: Int32Array | null): Pause {
    if (!this.isTokenStarted) this.startToken();
    const pause = execute(this.machine, fuel, stops);
    if (pause === 'finished') this.finishToken();
    return pause;
  }

  /** Runs the rest of the source. `breathe` is called between slices of the work. */
  runToEnd(breathe?: () => void): Outcome {
    try {
      while (this.advance()) {
        do breathe?.();
        while (this.proceed(SLICE, null) !== 'finished');
      }
      return SUCCESS;
    } catch (error) {
      return failed(this.diagnose(error));
    }
  }

  /** Gives up what was running, forgets a half-made definition, and goes on with this stack. */
  recover(stack: Int32Array): void {
    const { machine } = this;
    machine.data.set(stack);
    machine.depth = stack.length;
    if (machine.isCompiling) machine.cells[DICTIONARY] = this.lastWholeEntry;
    machine.cells[COMPILER] = 0;
    machine.addressDepth = 0;
    machine.skipsLine = false;
  }

  /** The token that compiled a cell. */
  originOf(address: number): Location | null {
    const number = address >= 0 && address < MEMORY_SIZE ? this.origins[address] : 0;
    return number === 0 ? null : this.compiled[Math.abs(number) - 1];
  }

  /** The compiled tokens whose calls have not yet returned, innermost first. */
  callers(): Location[] {
    const { addresses, isReturn, addressDepth } = this.machine;
    const callers: Location[] = [];
    for (let at = addressDepth - 1; at >= 0; at--) {
      const origin = isReturn[at] ? this.originOf(addresses[at]) : null;
      if (origin !== null) callers.push(origin);
    }
    return callers;
  }

  /** The length of `callers`, cheap enough to ask for at every step. */
  callerCount(): number {
    const { addresses, isReturn, addressDepth } = this.machine;
    let count = 0;
    for (let at = 0; at < addressDepth; at++) {
      if (isReturn[at] && this.origins[addresses[at]]) count++;
    }
    return count;
  }

  /** Places a fault of the program at the current token. Any other error is thrown again. */
  diagnose(error: unknown): Diagnostic {
    if (!(error instanceof RetroError || error instanceof IoError)) throw error;
    if (error instanceof IoError && error.fault === 'interrupted') throw error;
    const current = this.current!;
    const inner = this.originOf(this.machine.ip - 1) ?? this.callers().at(0);
    const { source, span } = inner ?? current;
    const culprit = source.slice(span);
    let hint = error instanceof RetroError ? error.hint : undefined;
    if (error instanceof StackUnderflow) hint ??= underflowHint(culprit);
    const related = inner ? [{ ...inner, message: `it happened in \`${culprit}\`, here` }] : [];
    return { severity: 'error', ...current, message: error.message, hint, related };
  }

  private startToken(): void {
    const { machine } = this;
    const { cells } = machine;
    this.isTokenStarted = true;
    this.codeStart = machine.isCompiling ? machine.here : -1;
    if (!machine.isCompiling) this.lastWholeEntry = cells[DICTIONARY];
    machine.ip = FINISH_ADDRESS;
    cells[CURRENT_TOKEN] = cells[SOUGHT_NAME] = machine.placeToken(SOURCE_TOKEN, this.token);
    machine.push(cells[CURRENT_TOKEN]);
    machine.call(machine.builtIn('interpret'));
  }

  private finishToken(): void {
    const { codeStart, origins } = this;
    this.machine.addressDepth = 0;
    if (codeStart < 0 || this.machine.here <= codeStart) return;
    const number = this.compiled.push(this.current!);
    origins.fill(-number, codeStart, this.machine.here);
    origins[codeStart] = number;
  }
}

export function failed(diagnostic: Diagnostic): Outcome {
  return { exitCode: 1, failure: { kind: 'diagnostic', diagnostic } };
}

function underflowHint(name: string): string {
  const effect = builtInWords().get(name)?.effect;
  return `\`${name}\`${effect ? ` (${effect})` : ''} needs more items than the stack holds`;
}
