/** What a packaged page holds as JSON, in the element with this id. */
export const PAGE_DATA_ID = 'program';

export interface PageData {
  readonly name: string;
  /** In base 64. */
  readonly bytecode: string;
  /** The script of the worker that runs it, deflated as by zlib, in base 64. */
  readonly runtime: string;
}
