/** Runs the jobs of each key, such as a path, one after another, in the order of their coming. */
export class JobQueue {
  private readonly lastJobs = new Map<string, Promise<unknown>>();

  add<T>(key: string, job: () => Promise<T>): Promise<T> {
    const result = (this.lastJobs.get(key) ?? Promise.resolve()).then(job);
    const settled = result
      .catch(() => undefined)
      .then(() => {
        if (this.lastJobs.get(key) === settled) this.lastJobs.delete(key);
      });
    this.lastJobs.set(key, settled);
    return result;
  }

  /** Settles when the jobs that are now queued have ended. */
  async idle(): Promise<void> {
    await Promise.all(this.lastJobs.values());
  }
}
