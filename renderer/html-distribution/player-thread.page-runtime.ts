/** The worker of a packaged page: the byte-code reader, both engines and the library. */
import loadPageScreen from 'lazy:./page-screen';
import { BadBytecode } from '../../shared/joopathon/bytecode/format';
import { readBytecode } from '../../shared/joopathon/bytecode/read';
import type { Program } from '../../shared/joopathon/code/program';
import { formatTraceback } from '../../shared/language/format-traceback';
import type { Failure, Outcome } from '../../shared/language/language';
import { NO_SCREEN } from '../../shared/stage/no-screen';
import { assetReader } from '../../shared/world/assets';
import type { Io } from '../../shared/world/io';
import { Journal, journalStart } from '../../shared/world/journal';
import { runnableOf } from '../../shared/joopathon/runnable';
import type { FromThread, ToThread } from './messages';
import { Outbox } from './outbox';
import { PageDisk } from './page-disk';
import { InputNeeded, pageIo } from './page-io';
import type * as Screens from './page-screen';
import { WaitingRun } from './waiting-run';

/** A worker's stack is too small for deep recursion in compiled code. The machine needs none. */
class StackTooSmall {}

/**
 * Compiled code is the faster, but cannot go on after a read has broken it off. So it is started
 * again only for as long as that has cost next to nothing.
 */
const MOST_COMPILED_MILLISECONDS = 100;

const post = (message: FromThread): void => postMessage(message);
const outbox = new Outbox(post);
let bytecode: Uint8Array;
let disk: PageDisk;
let journal: Journal;
let screen: Screens.PageScreen | undefined;
let readAsset: Io['readAsset'];
const typed: string[] = [];
let compiledMilliseconds = 0;
let waitingRun: WaitingRun | null = null;

function onStackOverflow(): never {
  throw new StackTooSmall();
}

/** Null while the run rests between two frames. */
function finish(): Outcome | null {
  const outcome = compiledMilliseconds < MOST_COMPILED_MILLISECONDS ? runCompiled() : null;
  if (outcome) return outcome;
  if (screen) screen.canRest = true;
  waitingRun ??= new WaitingRun(freshProgram(), journal, () => screen?.wantsRest ?? false);
  return waitingRun.finish();
}

/** Null if the stack is too small. */
function runCompiled(): Outcome | null {
  const start = performance.now();
  try {
    const io = journal.ioFrom(journalStart());
    return runnableOf(freshProgram()).run(io, { engine: 'compiled', onStackOverflow });
  } catch (thrown) {
    if (!(thrown instanceof StackTooSmall)) throw thrown;
    compiledMilliseconds = Infinity;
    return null;
  } finally {
    compiledMilliseconds += performance.now() - start;
  }
}

/** Running may add to a program, so each run reads its own. */
function freshProgram(): Program {
  const { program, assets } = readBytecode(bytecode);
  readAsset = assetReader(assets);
  return program;
}

function attempt(): FromThread | null {
  try {
    const outcome = finish();
    if (outcome === null) return null;
    const { exitCode, failure } = outcome;
    return { kind: 'end', exitCode, report: failure ? describe(failure) : '' };
  } catch (thrown) {
    if (thrown instanceof InputNeeded) return { kind: 'input-request' };
    const subject = thrown instanceof BadBytecode ? 'The program cannot run' : 'Internal error';
    return { kind: 'end', exitCode: 2, report: `${subject}: ${(thrown as Error).message}\n` };
  }
}

function describe(failure: Failure): string {
  if (failure.kind === 'exception') return formatTraceback(failure.traceback, (path) => path);
  return `${failure.kind === 'message' ? failure.message : failure.diagnostic.message}\n`;
}

function goOn(): void {
  const ending = attempt();
  if (ending === null) return screen!.rest(goOn);
  screen?.live.showStage();
  outbox.flush();
  post(ending);
}

function openScreen(): void {
  const { PageScreen } = loadPageScreen() as typeof Screens;
  screen = new PageScreen(
    (update) => post({ kind: 'stage', update }),
    () => outbox.flush(),
  );
  // Compiled code cannot be set aside at a frame.
  if (freshProgram().library.includes('canvas.frame')) compiledMilliseconds = Infinity;
}

addEventListener('message', ({ data }: MessageEvent<ToThread>) => {
  if (data.kind === 'file') return disk.store.apply(data.change);
  if (data.kind === 'gesture') return screen?.live.panel.accept(data.gesture);
  if (data.kind === 'start') {
    bytecode = data.bytecode;
    if (data.hasStage) openScreen();
    disk = new PageDisk(data.files, (bytes) => outbox.changeFile(bytes));
    outbox.takeChanges = () => disk.takeChanges();
    journal = new Journal({
      ...pageIo(data.argv, outbox, typed, disk, screen?.calls ?? NO_SCREEN),
      readAsset: (...args) => readAsset(...args),
    });
  } else {
    typed.push(data.text);
  }
  goOn();
});
