/**
 * Numbers objects in the order in which they are first shown, so a running program pays nothing.
 *
 * A replay makes anew the objects that came after its checkpoint, and they must get their old
 * numbers. For one with a serial that is a look-up. Any other is recognized by its route from the
 * roots, at a step where that is known: the one at which it was numbered, or one of which the
 * *original* run, which first came that far, has left a checkpoint. So before an object gets a new
 * number in the past, the stretch between the two original checkpoints around the present is
 * replayed unseen. Any older number of the object was given within that stretch, or else the object
 * is in one of those two checkpoints.
 *
 * Most objects need none of that, as they are *old*: they are in the earlier of the two checkpoints, and
 * so are the very same in every replay from there.
 */
import type { ObjectSpace } from '../../language/objects';
import { HeapWalk } from './heap-walk';
import { Identities, type Sighting } from './identities';
import type { Moment, Moments } from './moments';
import type { Run, RunMark, Waypoints } from './run';

/** The sightings of one state. Edits give one step several states. */
interface Census {
  readonly step: number;
  readonly editCount: number;
  readonly sightings: Sighting[];
}

/** A short stretch of the last long replay, whose ends serve as well as the two checkpoints. */
interface Vicinity {
  readonly start: RunMark;
  readonly end: Census;
}

/** What the numbers need of the history. */
export interface Surroundings {
  readonly run: Run;
  readonly moments: Moments;
  /** The moment that the run last stood at. */
  readonly base: Moment;
  /** Takes the run forwards to a step, and heeds no breakpoint. */
  hurryTo(step: number): void;
}

type Test = (object: object) => boolean;

/** To each side of the present. It keeps the next steps from needing a long replay each. */
const VICINITY_STEPS = 2000;

export class ObjectNumbers implements Waypoints {
  private readonly run: Run;
  private lastNumber = 0;
  private readonly bySerial = new Map<number, number>();
  private readonly identities = new Identities();
  /** By step, where objects were when they were numbered. */
  private readonly censuses = new Map<number, Census[]>();
  /** Where the original run was left to go back. Null while the present run is the original. */
  private frontier: Census | null = null;
  private vicinity: Vicinity | null = null;
  private isRecalling = false;

  /** These are of the state that the run last came to. */
  private cachedWalk: HeapWalk | null = null;
  private cachedIsOld: Test | null = null;
  private hasRecalled = false;
  private serialCount = 0;

  constructor(
    private readonly space: ObjectSpace,
    private readonly history: Surroundings,
  ) {
    this.run = history.run;
    space.numberOf = (object, options) => this.numberOf(object, options?.mayBeTemporary ?? false);
    this.run.waypoints = this;
  }

  get isInPast(): boolean {
    return this.frontier !== null;
  }

  get nextStep(): number {
    return this.frontier && !this.isRecalling ? this.frontier.step : Infinity;
  }

  arrive(): void {
    const { frontier, identities } = this;
    this.cachedWalk = this.cachedIsOld = null;
    this.hasRecalled = false;
    this.serialCount = this.space.serialCount;
    const census = this.censusHere();
    if (census) identities.recognize(this.walk, census.sightings);
    if (!frontier || !this.isAt(frontier)) return;
    identities.recognize(this.walk, frontier.sightings);
    if (!this.isRecalling) this.frontier = null;
  }

  /** The run is about to be taken to a checkpoint. */
  leave(furthest: number): void {
    const { editCount } = this.run;
    this.frontier ??= {
      step: furthest,
      editCount,
      sightings: this.identities.survey(new HeapWalk(this.space)),
    };
  }

  /** An edit drops the future, so the numbers that were given there are noted here first. */
  prepareForEdit(): void {
    if (!this.isInPast) return;
    this.recall();
    const noted = new Set(this.censusHere()?.sightings.map(({ identity }) => identity));
    for (const sighting of this.survey().sightings) {
      const { identity } = sighting;
      if (identity.number !== undefined && !noted.has(identity)) this.note(sighting);
    }
  }

  forgetFuture(): void {
    const { censuses, bySerial } = this;
    for (const step of censuses.keys()) if (step > this.run.target.steps) censuses.delete(step);
    for (const serial of bySerial.keys()) if (serial >= this.serialCount) bySerial.delete(serial);
    this.frontier = this.vicinity = null;
    this.arrive();
  }

  private get walk(): HeapWalk {
    return (this.cachedWalk ??= new HeapWalk(this.space));
  }

  private get isOld(): Test {
    const { history, run, space } = this;
    return (this.cachedIsOld ??= space.membersOf(
      history.moments.originalsAround(run.target.steps)[0].checkpoint,
    ));
  }

  private numberOf(object: object, mayBeTemporary: boolean): number | undefined {
    const { identities } = this;
    const serial = this.space.serialOf(object);
    if (serial !== undefined) return this.numberOfSerial(serial);
    const known = identities.numberOf(object);
    if (known !== undefined || !this.run.isOnCourse) return known;

    const route = this.walk.routeTo(object);
    if (!route && (mayBeTemporary || !this.walk.isPartial)) return undefined;
    if (route && this.isInPast && !this.isOld(object)) this.recall();
    const identity = identities.of(object);
    if (identity.number !== undefined) return identity.number;
    if (route) this.note({ route, identity });
    return (identity.number = ++this.lastNumber);
  }

  private numberOfSerial(serial: number): number | undefined {
    // Only a watch has made it, and the program will use that serial for another.
    if (serial >= this.serialCount) return undefined;
    if (!this.bySerial.has(serial) && this.run.isOnCourse) {
      this.bySerial.set(serial, ++this.lastNumber);
    }
    return this.bySerial.get(serial);
  }

  /** Finds out which of the present objects have had a number in another replay. */
  private recall(): void {
    if (this.hasRecalled) return;
    const { run, vicinity, walk, isOld } = this;
    const present = this.survey(isOld);
    const isNear =
      vicinity !== null &&
      vicinity.start.step >= this.history.moments.earliest.step &&
      vicinity.start.step <= present.step &&
      present.step <= vicinity.end.step;

    this.isRecalling = true;
    run.unseen(() =>
      isNear ? this.replayVicinity(vicinity, present) : this.replayAround(present, isOld),
    );
    this.isRecalling = false;
    this.cachedWalk = walk;
    this.hasRecalled = true;
  }

  private replayAround(present: Census, isOld: Test): void {
    const { run } = this;
    const [before, after] = this.history.moments.originalsAround(present.step);
    const last = after?.step ?? this.frontier!.step;
    const start = this.replayUpTo(present, before);
    this.replayTo(Math.min(last, present.step + VICINITY_STEPS));
    this.vicinity = { start, end: this.survey(isOld) };
    this.replayTo(last);
    if (!after) return;
    const { sightings } = this.survey(isOld);
    run.restore(after);
    this.identities.recognize(this.walk, sightings);
  }

  /** Gives a mark on the way, shortly before the present. */
  private replayUpTo(present: Census, before: Moment): RunMark {
    const { run, history } = this;
    const isOnTheWay = (step: number): boolean => before.step <= step && step < present.step;
    // The run has just come that way itself, and has passed nothing that it would have had to meet.
    if (history.base.lineage === before.lineage && ![...this.censuses.keys()].some(isOnTheWay)) {
      return history.base;
    }
    run.restore(before);
    this.replayTo(present.step - VICINITY_STEPS);
    const start = run.mark();
    this.meet(present);
    return start;
  }

  private replayVicinity({ start, end }: Vicinity, present: Census): void {
    this.run.restore(start);
    this.meet(present);
    this.meet(end);
  }

  private meet({ step, sightings }: Census): void {
    this.replayTo(step);
    this.identities.recognize(this.walk, sightings);
  }

  /** It comes to rest at each step where an object was numbered. */
  private replayTo(goal: number): void {
    const from = this.run.target.steps;
    const sighted = [...this.censuses.keys()].filter((step) => from < step && step < goal);
    for (const step of [...sighted.sort((a, b) => a - b), goal]) this.history.hurryTo(step);
  }

  private survey(isLeftOut?: Test): Census {
    const { target, editCount } = this.run;
    return {
      step: target.steps,
      editCount,
      sightings: this.identities.survey(this.walk, isLeftOut),
    };
  }

  private isAt({ step, editCount }: Census): boolean {
    return step === this.run.target.steps && editCount === this.run.editCount;
  }

  private censusHere(): Census | undefined {
    return this.censuses.get(this.run.target.steps)?.find((census) => this.isAt(census));
  }

  private note(sighting: Sighting): void {
    const { target, editCount } = this.run;
    const step = target.steps;
    const census = this.censusHere();
    if (census) return void census.sightings.push(sighting);
    const earlier = this.censuses.get(step) ?? [];
    this.censuses.set(step, [...earlier, { step, editCount, sightings: [sighting] }]);
  }
}
