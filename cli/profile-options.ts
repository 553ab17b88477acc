export interface ProfileOptions {
  readonly output?: string;
  /** How many functions to list, and how many lines. */
  readonly top: number;
  readonly lines: number;
}

export const USUAL_OPTIONS: ProfileOptions = { top: 25, lines: 5 };
