/** What reaches beyond the program's own values. */
import { IoError, type Io } from '../../world/io';
import { admit, compareStrings } from '../runtime/code-points';
import { Exit, fail } from '../runtime/exceptions';
import { andThen } from '../runtime/pending';
import { str } from '../runtime/repr';
import type { Runtime } from '../runtime/runtime';
import { toFloat } from '../code/scalars';
import { isTrue } from '../runtime/truth';
import { needString } from '../runtime/type-name';
import type { Value } from '../runtime/values';
import { compileData } from './compile';
import type { Definitions } from './definitions';
import { needDouble } from './math';

function orOsError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof IoError) fail('OSError', admit(error.message));
    throw error;
  }
}

function readLine(io: Io): string {
  return admit(orOsError(() => io.readLine()));
}

function askFor(prompt: string, io: Io): string {
  if (prompt !== '') io.write(prompt);
  const line = readLine(io) || fail('EOFError', 'the input has ended');
  return line.endsWith('\n') ? line.slice(0, -1) : line;
}

function needTruth(holds: boolean, message: Value): null {
  return holds ? null : fail('AssertionError', message);
}

export function programFunctions(runtime: Runtime): Definitions {
  const { io } = runtime;
  return {
    compile: (data: Value) => compileData(runtime, data),
    input: (prompt: Value = '') => andThen(str(prompt), askFor, io),
    exit(status: Value = null) {
      throw new Exit(status);
    },
    assert: (claim: Value, message: Value = '') => andThen(isTrue(claim), needTruth, message),
  };
}

export function sysModule(io: Io): Definitions {
  return {
    argv: io.argv.map(admit),
    read() {
      const lines: string[] = [];
      for (let line; (line = readLine(io)) !== '';) lines.push(line);
      return lines.join('');
    },
  };
}

export function timeModule(io: Io): Definitions {
  return {
    time: () => toFloat(io.time()),
    monotonic: () => toFloat(io.monotonic()),
    sleep(duration: Value) {
      const seconds = needDouble(duration, 'sleep');
      if (!(seconds >= 0)) fail('ValueError', 'the time to sleep must be 0 or more');
      if (seconds === Infinity) fail('OverflowError', 'the time to sleep is too long');
      io.sleep(seconds);
      return null;
    },
  };
}

export function filesModule(io: Io): Definitions {
  function onPath<T>(path: Value, action: (path: string) => T): T {
    return orOsError(() => action(needString(path, 'a path')));
  }

  function writer(method: 'writeFile' | 'appendFile'): (path: Value, text: Value) => null {
    return (path, text) => {
      onPath(path, (file) => io[method](file, needString(text, 'what is written')));
      return null;
    };
  }

  return {
    read: (path: Value) => admit(onPath(path, (file) => io.readFile(file))),
    write: writer('writeFile'),
    append: writer('appendFile'),
    exists: (path: Value) => onPath(path, (file) => io.exists(file)),
    listdir: (path: Value) =>
      onPath(path, (folder) => io.listFolder(folder).map(admit).sort(compareStrings)),
  };
}
