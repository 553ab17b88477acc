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
  /** `linux`, `darwin`, `win32` and so on, or `browser`. */
  readonly platform: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

/** The failures that a program can tell apart. */
export type IoFault =
  'missing' | 'exists' | 'denied' | 'is-folder' | 'not-folder' | 'interrupted' | 'other';

/** A failure that the program may catch. Any other error that `Io` throws ends the run at once. */
export class IoError extends Error {
  constructor(
    message: string,
    readonly fault: IoFault = 'other',
  ) {
    super(message);
  }
}

/** A call as a wrapper sees it, which treats all effects of one kind or device alike. */
export type AnyCall = (...args: unknown[]) => unknown;

type MakeCall = (effect: Effect, name: EffectName) => AnyCall;

function callsFrom(makeCall: MakeCall): Calls {
  const calls: Partial<Record<EffectName, AnyCall>> = {};
  for (const [name, effect] of Object.entries(EFFECTS) as [EffectName, Effect][]) {
    calls[name] = makeCall(effect, name);
  }
  return calls as Calls;
}

function factsOf({ argv, platform, environment }: Io): Omit<Io, EffectName> {
  return { argv, platform, environment };
}

/** An `Io` with each call replaced by what `wrap` makes of it. */
export function wrapIo(io: Io, wrap: (call: AnyCall, effect: Effect) => AnyCall): Io {
  return { ...factsOf(io), ...callsFrom((effect, name) => wrap(io[name] as AnyCall, effect)) };
}

/** Passes each call to the `Io` that is current when it is made. */
export function forwardingIo(current: () => Io): Io {
  const forward: MakeCall = (_, name) => {
    return (...args) => (current()[name] as AnyCall)(...args);
  };
  return { ...factsOf(current()), ...callsFrom(forward) };
}
