import { EFFECTS, type Device, type Effect, type EffectName } from './effects';

type Effects = typeof EFFECTS;

/** The calls that reach these devices. */
export type Calls<On extends Device = Device> = {
  -readonly [
    Name in keyof Effects as Effects[Name]['device'] extends On ? Name : never
  ]: NonNullable<Effects[Name]['call']>;
};

/**
 * A running program's one way to the world. Every call blocks until it is done, and two runs that
 * get the same answers behave alike, which is what replay relies on. A call that fails throws
 * `IoError`. No call depends on `this`.
 */
export interface Io extends Calls {
  /** The program's path, then its arguments. */
  readonly argv: readonly string[];
}

/** A failure that the program may catch. Any other error that `Io` throws ends the run at once. */
export class IoError extends Error {}

/** A call as a wrapper sees it, which treats all effects of one kind or device alike. */
export type AnyCall = (...args: unknown[]) => unknown;

type MakeCall = (effect: Effect, name: EffectName) => AnyCall;

function callsFrom(makeCall: MakeCall, device?: Device): Calls {
  const calls: Partial<Record<EffectName, AnyCall>> = {};
  for (const [name, effect] of Object.entries(EFFECTS) as [EffectName, Effect][]) {
    if (device === undefined || effect.device === device) calls[name] = makeCall(effect, name);
  }
  return calls as Calls;
}

/** An `Io` with each call replaced by what `wrap` makes of it. */
export function wrapIo(io: Io, wrap: (call: AnyCall, effect: Effect) => AnyCall): Io {
  return { ...callsFrom((effect, name) => wrap(io[name] as AnyCall, effect)), argv: io.argv };
}

/** Passes each call to the `Io` that is current when it is made. */
export function forwardingIo(current: () => Io): Io {
  const forward: MakeCall = (_, name) => {
    return (...args) => (current()[name] as AnyCall)(...args);
  };
  return { ...callsFrom(forward), argv: current().argv };
}

/** Stands in for a device that a host lacks. `explain` is given each call's arguments. */
export function missingDevice<On extends Device>(
  device: On,
  explain: (...args: unknown[]) => string,
): Calls<On> {
  const refuse: AnyCall = (...args) => {
    throw new IoError(explain(...args));
  };
  return callsFrom(() => refuse, device) as Calls<On>;
}
