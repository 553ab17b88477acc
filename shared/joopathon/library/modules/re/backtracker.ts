/**
 * Matches by trying one way after another, for the patterns that `host-limits.ts` keeps from the
 * host, and wherever a search must be open to an interrupt. It leaves characters and anchors to the
 * host, and recurses only as deep as the pattern nests.
 */
import { isLowSurrogate } from '../../../../text/source';
import { fail } from '../../../runtime/exceptions';
import { widthAt } from '../../../runtime/strings';
import { lowerCase } from './case-folding';
import type { Demand, Found } from './found';
import { LONGEST_STRETCH, type Loop, type Step, type Steps, type Stretch } from './steps';
import type { Subject } from './subject';
import type { Look, Reference } from './tree';

/** As an offset or in a register. */
const NONE = -1;
const MOST_CHOICES = 5_000_000;
const LONGEST_UNDO = 25_000_000;
const STEPS_BETWEEN_POLLS = 10_000;

/** A way that has not been tried yet. */
interface Choice {
  readonly step: Step;
  at: number;
  /** It stands for every character's offset from `at` back to this one. */
  readonly earliest: number;
  readonly undoLength: number;
}

export class Backtracker {
  private readonly registers: number[];
  /** For each change, the register and then its earlier value. */
  private readonly undo: number[] = [];
  private readonly choices: Choice[] = [];
  private readonly text: string;
  private start = 0;
  private stepsTaken = 0;

  constructor(
    private readonly steps: Steps,
    private readonly subject: Subject,
    private readonly demand: Demand,
  ) {
    this.text = subject.text;
    this.registers = new Array<number>(steps.registerCount).fill(NONE);
  }

  search(from: number): Found | null {
    for (let start = from; start <= this.text.length; start += widthAt(this.text, start)) {
      const found = this.matchAt(start);
      if (found) return found;
    }
    return null;
  }

  matchAt(start: number): Found | null {
    const { registers, steps, text } = this;
    const end = start > text.length ? NONE : this.follow(steps.first, (this.start = start));
    if (end === NONE) return null;
    const indices: Found['indices'] = [[start, end]];
    for (let at = 2; at < steps.lastGroupRegister; at += 2) {
      indices.push(this.isSet(at / 2) ? [registers[at], registers[at + 1]] : undefined);
    }
    const found = indices.map((span) => span && text.slice(span[0], span[1])) as Found;
    found.index = start;
    found.indices = indices;
    found.lastGroup = Math.max(0, registers[steps.lastGroupRegister]);
    return found;
  }

  /** Where the first way that succeeds ends. If none does, the registers are as they were. */
  private follow(step: Step, at: number): number {
    const { choices, text } = this;
    const [choicesBefore, undoBefore] = [choices.length, this.undo.length];
    for (;;) {
      if (++this.stepsTaken === STEPS_BETWEEN_POLLS) this.poll();
      if (at === NONE) {
        if (choices.length === choicesBefore) break;
        const choice = choices[choices.length - 1];
        ({ step, at } = choice);
        if (at > choice.earliest) choice.at = this.previous(at);
        else choices.pop();
        this.restore(choice.undoLength);
      }
      switch (step.kind) {
        case 'accept':
        case 'return':
          if (step.kind === 'return' || this.meetsDemand(at)) {
            choices.length = choicesBefore;
            return at;
          }
          at = NONE;
          continue;
        case 'enter':
          this.write(step.loop.counter, 0);
          this.write(step.loop.counter + 1, NONE);
          step = step.loop;
          continue;
        case 'loop':
          step = this.chooseRound(step, at);
          continue;
        case 'optional round':
          this.write(step.loop.counter + 1, at);
          step = this.beginRound(step.loop);
          continue;
        case 'if':
          step = this.isSet(step.group) ? step.next : step.otherwise;
          continue;
        case 'run':
          step.expression.lastIndex = at;
          at = step.expression.test(text) ? step.expression.lastIndex : NONE;
          break;
        case 'stretch':
          at = this.stretch(step, at);
          break;
        case 'fork':
          this.note(step.otherwise, at);
          break;
        case 'open':
          this.write(2 * step.group, at);
          break;
        case 'close':
          this.write(2 * step.group + 1, at);
          this.write(this.steps.lastGroupRegister, step.group);
          break;
        case 'atomic':
          at = this.follow(step.body, at);
          break;
        case 'look':
          if (this.sees(step.look, step.body, at) === step.look.isNegated) at = NONE;
          break;
        case 'reference':
          at = this.afterReference(step.reference, at);
      }
      step = step.next;
    }
    this.restore(undoBefore);
    return NONE;
  }

  private poll(): void {
    this.stepsTaken = 0;
    if (this.subject.runtime.wasInterrupted?.()) fail('KeyboardInterrupt', '');
  }

  private meetsDemand(end: number): boolean {
    if (this.demand === 'to the end') return end === this.text.length;
    return this.demand === 'anything' || end > this.start;
  }

  private chooseRound(loop: Loop, at: number): Step {
    const { min, max, isLazy } = loop.repeat;
    const count = this.registers[loop.counter];
    if (count < min) return this.beginRound(loop);
    // After a round that matched nothing, more would go on for ever.
    if (count === max || at === this.registers[loop.counter + 1]) return loop.next;
    const round: Step = { kind: 'optional round', loop };
    this.note(isLazy ? round : loop.next, at);
    return isLazy ? loop.next : round;
  }

  private beginRound({ counter, body }: Loop): Step {
    this.write(counter, this.registers[counter] + 1);
    return body;
  }

  private stretch({ expression, isEndless, next }: Stretch, start: number): number {
    let end = start;
    let before: number;
    do {
      expression.lastIndex = before = end;
      expression.test(this.text);
      end = expression.lastIndex;
    } while (isEndless && end - before >= LONGEST_STRETCH);
    if (end > start) this.note(next, this.previous(end), start);
    return end;
  }

  private sees({ distance }: Look, body: Step, at: number): boolean {
    for (let left = distance; left > 0 && at >= 0; left--) at = this.previous(at);
    return at >= 0 && this.follow(body, at) !== NONE;
  }

  private afterReference({ group, ignoresCase, isAscii }: Reference, at: number): number {
    const { text, registers } = this;
    if (!this.isSet(group)) return NONE;
    const wanted = text.slice(registers[2 * group], registers[2 * group + 1]);
    if (text.startsWith(wanted, at)) return at + wanted.length;
    if (!ignoresCase || at + wanted.length > text.length) return NONE;
    for (const character of wanted) {
      const lower = lowerCase(character.codePointAt(0)!, isAscii);
      if (lower !== lowerCase(text.codePointAt(at)!, isAscii)) return NONE;
      at += character.length;
    }
    return at;
  }

  private isSet(group: number): boolean {
    const start = this.registers[2 * group];
    return start !== NONE && this.registers[2 * group + 1] >= start;
  }

  private previous(at: number): number {
    return at - (isLowSurrogate(this.text.charCodeAt(at - 1)) ? 2 : 1);
  }

  private note(step: Step, at: number, earliest = at): void {
    const count = this.choices.push({ step, at, earliest, undoLength: this.undo.length });
    if (count > MOST_CHOICES) tooManyNotes();
  }

  private write(register: number, value: number): void {
    if (this.undo.push(register, this.registers[register]) > LONGEST_UNDO) tooManyNotes();
    this.registers[register] = value;
  }

  private restore(undoLength: number): void {
    const { undo, registers } = this;
    while (undo.length > undoLength) {
      const value = undo.pop()!;
      registers[undo.pop()!] = value;
    }
  }
}

function tooManyNotes(): never {
  return fail('MemoryError', 'the pattern repeats a group too many times');
}
