/**
 * The contract between renderer and host is a set of descriptors, one file to an area. Both ends
 * take their types from a descriptor, and the host checks what arrives against its schema.
 */
import * as v from 'valibot';

/** Carries a type and no value. */
export interface Typed<T> {
  readonly type?: T;
}

/** What the renderer may ask of the host. Handlers start in the order of asking. */
export interface HostRequest<Params, Result> {
  readonly name: string;
  readonly params: v.GenericSchema<Params>;
  readonly result: Typed<Result>;
}

/** What the host may tell the renderer. */
export interface HostEvent<Payload> {
  readonly name: string;
  readonly payload: Typed<Payload>;
}

export function request<Schema extends v.GenericSchema, Result = void>(
  name: string,
  params: Schema,
  result: Typed<Result> = {},
): HostRequest<v.InferOutput<Schema>, Result> {
  return { name, params, result };
}

export function returns<Result>(): Typed<Result> {
  return {};
}

export function event<Payload = void>(name: string): HostEvent<Payload> {
  return { name, payload: {} };
}

export const NO_PARAMS = v.void();

/** Absolute, with `/` between parts on every platform. */
export const PATH = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096), v.excludes('\0'));

export const AT_PATH = v.object({ path: PATH });

export type HostErrorKind =
  /** The path is not within what the user opened. */
  | 'outside'
  | 'missing'
  | 'exists'
  | 'denied'
  | 'disk-full'
  | 'binary'
  | 'too-large'
  /** The request broke the contract. */
  | 'invalid'
  | 'disconnected'
  | 'failed';

/** How every request fails. The message is fit to show to the user as it is. */
export class HostError extends Error {
  constructor(
    readonly kind: HostErrorKind,
    message: string,
  ) {
    super(message);
  }
}

export type Emit = <Payload>(event: HostEvent<Payload>, payload: NoInfer<Payload>) => void;
