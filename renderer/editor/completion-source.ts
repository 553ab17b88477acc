import type { CompletionSource } from '@codemirror/autocomplete';

/** If typing has overtaken an answer, CodeMirror asks again after an empty one, but not after null. */
export function keepingUp(source: CompletionSource): CompletionSource {
  return async (context) => {
    const result = await source(context);
    const isOvertaken = context.view?.state.doc !== context.state.doc;
    return result ?? (isOvertaken ? { from: context.pos, options: [] } : null);
  };
}
