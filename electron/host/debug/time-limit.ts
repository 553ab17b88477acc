import { createContext, Script } from 'node:vm';

const context = createContext({ work: null });
const script = new Script('work()');

/** One call into the library may take for ever, and only the engine itself can break that off. */
export function withTimeLimit<T>(milliseconds: number, work: () => T): T | null {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: milliseconds }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return null;
    throw error;
  }
}
