import { Respite } from '../machine/respite';
import { ShapedRuntime } from '../machine/shaped-runtime';
import type { Later } from '../runtime/pending';

/** A runtime whose state can be copied quickly, and put back. */
export class RestorableRuntime extends ShapedRuntime {
  /** The fields that are no state. Threaded and generated code rely on what they hold to stay. */
  get permanentFields(): string[] {
    return [
      'program',
      'io',
      'services',
      'routines',
      'closures',
      'classes',
      'enums',
      'libraryValues',
      'shapes',
    ];
  }

  override respite(): Later<unknown> {
    return new Respite();
  }
}
