/** What a match must be, beyond fitting the pattern. */
export type Demand = 'anything' | 'to the end' | 'not empty';

/** The text of the match and of each group, as the host's `exec` gives them. */
export interface Found extends Array<string | undefined> {
  0: string;
  /** In UTF-16 units, as are all offsets. */
  index: number;
  /** Where each group starts and ends. The host is slow to tell, so it is asked only if need be. */
  indices?: ([start: number, end: number] | undefined)[];
  /** The group that closed last, or 0, where the pattern's text does not tell. */
  lastGroup?: number;
}
