const MOST_REMEMBERED = 512;

/** Remembers what recent texts were parsed into. The results never change, so runs share them. */
export class Memo<T> {
  private readonly results = new Map<string, T>();

  constructor(private readonly parse: (text: string) => T) {}

  get(text: string): T {
    let result = this.results.get(text);
    if (result !== undefined) return result;
    result = this.parse(text);
    if (this.results.size === MOST_REMEMBERED) this.results.clear();
    this.results.set(text, result);
    return result;
  }
}
