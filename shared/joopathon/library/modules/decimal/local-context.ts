import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { CONTEXT, type ContextObject } from './context-object';

/** Makes a context the current one for the length of a `with`. */
export class LocalContext extends LibraryObject {
  private readonly outer: ContextObject;

  constructor(private readonly inner: ContextObject) {
    super();
    this.outer = inner.scope.current;
  }

  get type(): LibraryType {
    return LOCAL_CONTEXT;
  }

  override enter(): ContextObject {
    return (this.inner.scope.current = this.inner);
  }

  override exit(): null {
    this.inner.scope.current = this.outer;
    return null;
  }
}

export const LOCAL_CONTEXT: LibraryType = new LibraryType('ContextManager', {
  objects: LocalContext,
  entered: CONTEXT,
});
