import { call } from '../../runtime/calls';
import { MemberAccess } from '../../runtime/members';
import type { Later } from '../../runtime/pending';
import type { Runtime } from '../../runtime/runtime';
import { textOf, type Str } from '../../runtime/strings';
import { wrongType } from '../../runtime/type-name';
import { Instance, type Value } from '../../runtime/values';
import { TextFile } from './text-file';

/** The rows that take a `Destination`. The compiler and release builds must expect its call. */
export const ROWS_THAT_WRITE = ['csv.writer', 'csv.DictWriter'];

/** A file, or an object of the program's that has a method `write`. */
export class Destination {
  private readonly target: TextFile | Value;

  constructor(runtime: Runtime, file: Value) {
    const name = runtime.program.names.indexOf('write');
    if (file instanceof TextFile) this.target = file;
    else if (file instanceof Instance && file.type.members.get(name)?.kind === 'method') {
      this.target = new MemberAccess(name, null, runtime).get(file);
    } else this.target = wrongType('the file', 'a file, or have a method write', file);
  }

  write(text: Str): Later<Value> {
    if (!(this.target instanceof TextFile)) return call(this.target, [text]);
    this.target.write(textOf(text));
    return text.length;
  }
}
