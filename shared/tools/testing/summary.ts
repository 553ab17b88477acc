/** Such as `3 passed, 1 failed, 1 file cannot start`. What did not happen is left out. */
export function summarize(counts: Readonly<Record<string, number>>, failedFiles: number): string {
  const files = failedFiles === 1 ? 'file cannot start' : 'files cannot start';
  return Object.entries({ ...counts, [files]: failedFiles })
    .filter(([, count]) => count > 0)
    .map(([label, count]) => `${count} ${label}`)
    .join(', ');
}
