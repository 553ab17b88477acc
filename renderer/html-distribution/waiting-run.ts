import type { HeapImage } from '../../shared/checkpoints/heap-image';
import { Pace } from '../../shared/checkpoints/pace';
import { Checkpoints } from '../../shared/joopathon/checkpoints/checkpoints';
import { RestorableRuntime } from '../../shared/joopathon/checkpoints/restorable-runtime';
import type { Program } from '../../shared/joopathon/code/program';
import { NO_GUARDS } from '../../shared/joopathon/jit/guards';
import { Jit } from '../../shared/joopathon/jit/jit';
import { Machine } from '../../shared/joopathon/machine/machine';
import { RESTING } from '../../shared/joopathon/machine/respite';
import { outcomeOf } from '../../shared/joopathon/runtime/outcome';
import type { Outcome } from '../../shared/language/language';
import { journalStart, type Journal, type JournalPosition } from '../../shared/world/journal';

const STEPS_IN_A_SLICE = 10_000;

/**
 * A run on the machine that can go on after a read has broken it off. Half a step cannot be undone,
 * so it goes back to its last checkpoint, and takes the next just before that step. Between two frames
 * of a game it simply stands still, while the worker hears of the keys.
 */
export class WaitingRun {
  private readonly position = journalStart();
  private readonly machine: Machine<Outcome>;
  private readonly checkpoints: Checkpoints;
  private readonly pace = new Pace(() => performance.now());
  private readonly allowance = { limit: Infinity, isWanted: this.pace.isSliceOver };
  private isResting = false;
  private last!: { readonly heap: HeapImage; readonly position: JournalPosition };

  constructor(
    program: Program,
    private readonly journal: Journal,
    wantsRest: () => boolean,
  ) {
    const runtime = new RestorableRuntime(program, journal.ioFrom(this.position));
    const machine = (this.machine = new Machine(runtime, outcomeOf(runtime, runtime.start())));
    const jit = new Jit(runtime, NO_GUARDS);
    runtime.onThreaded = ({ stops }) => stops.forEach((stop) => (stop.trap = true));
    machine.onTrap = (node) => node === RESTING && wantsRest();
    machine.onOffer = () => jit.isWorthTakingOver(machine) && jit.takeOver(machine, this.allowance);
    this.checkpoints = new Checkpoints(machine, runtime);
    this.keepCheckpoint();
  }

  /** Null is a rest. After that, or after whatever `Io` throws, this may be called again. */
  finish(): Outcome | null {
    const { machine } = this;
    if (machine.steps > 0 && !this.isResting) {
      const beforeRead = machine.steps - 1;
      this.checkpoints.restore(this.last.heap);
      Object.assign(this.position, this.last.position);
      this.runTo(beforeRead);
      this.keepCheckpoint();
    }
    this.runTo(Infinity);
    return this.isResting ? null : machine.result!;
  }

  private runTo(step: number): void {
    const { machine, pace } = this;
    this.allowance.limit = step;
    this.isResting = false;
    pace.resume();
    while (machine.steps < step && !this.isResting) {
      const halt = machine.run(Math.min(step, machine.steps + STEPS_IN_A_SLICE));
      if (halt === 'done') return;
      this.isResting = halt === 'trap';
      pace.tick();
      if (pace.isCheckpointDue) this.keepCheckpoint();
    }
  }

  private keepCheckpoint(): void {
    this.pace.timeCheckpoint(() => {
      this.last = { heap: this.checkpoints.take(), position: { ...this.position } };
      // It only replaces the last.
      return 0;
    });
    this.journal.forgetBefore(this.position);
  }
}
