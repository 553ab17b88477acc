/** It starts with the writer's process id, except in the names that the first release made. */
export const TEMPORARY_NAME = /^\.joop-(?:(\d+)-)?[0-9a-f]+\.tmp$/;

/** What a file is called until it is whole. Loading `node:crypto` would delay every run. */
export function temporaryName(): string {
  return `.joop-${process.pid}-${Math.floor(Math.random() * 2 ** 48).toString(16)}.tmp`;
}
