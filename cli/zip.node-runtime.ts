/** The main thread of a zip, which is thus spared the engines. The thread runs the same file. */
import { startProgramThread } from './program-thread';

startProgramThread(__filename);
