/**
 * Lets a thread that is about to be ended say one more thing, even from the middle of a loop or a
 * wait. The inspector breaks into it for that, so the program need not look for a request.
 */
import { Session } from 'node:inspector';

const HOOK = 'joopathon.lastWord';

/** For the thread. `give` may be called between any two steps of other code, and gives JSON. */
export function offerLastWord(give: () => unknown): void {
  Reflect.set(globalThis, Symbol.for(HOOK), () => JSON.stringify(give()));
}

/** For the main thread, of its only worker. Null if that has nothing to say. */
export function askForLastWord<Word>(): Promise<Word | null> {
  const session = new Session();
  session.connect();
  return new Promise((resolve) => {
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId } }) => {
      const params = { expression: `globalThis[Symbol.for('${HOOK}')]?.()` };
      const message = JSON.stringify({ id: 1, method: 'Runtime.evaluate', params });
      session.post('NodeWorker.sendMessageToWorker', { sessionId, message });
    });
    session.on('NodeWorker.receivedMessageFromWorker', ({ params: { message } }) => {
      const answer = JSON.parse(message) as { result?: { result: { value?: string } } };
      resolve(JSON.parse(answer.result?.result.value ?? 'null') as Word | null);
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  });
}
