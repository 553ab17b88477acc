/** The main thread of an executable. The packager gives it the standalone runtime as text. */
import { startProgramThread } from './program-thread';

declare const THREAD_SCRIPT: string;

startProgramThread(THREAD_SCRIPT, { isText: true });
