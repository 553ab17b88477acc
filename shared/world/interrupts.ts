/**
 * How Ctrl+C reaches a run. It is no effect, as it comes at no particular step, and so it is not
 * offered to a run that must be repeatable. A wait that it breaks off throws an `IoError`.
 */
export interface Interrupts {
  /** Its one cell is not 0 while an interrupt waits to be taken. It is cheap to look at. */
  readonly pending: Int32Array;
  /** Says when the run can take one. At any other time, the host just ends the run. */
  listen(when: 'always' | 'in-waits'): void;
  /** Whether one was waiting. */
  take(): boolean;
}

/** The status of a process that Ctrl+C has ended, as a shell reports it. */
export const INTERRUPTED_STATUS = 130;
