/** Ties a step in one document's history to the change that it is part of. */
import { invertedEffects, redo, undo } from '@codemirror/commands';
import { StateEffect, type Extension, type Text, type Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

export type Direction = 'undo' | 'redo';

export const OPPOSITE = { undo: 'redo', redo: 'undo' } as const;

export interface JointHistory {
  /** False if there are no other files, so that the view is to take the step itself. */
  takeOver(direction: Direction, stepAlone: () => void): boolean;
}

export const jointStep = StateEffect.define<{ change: JointHistory; direction: Direction }>();

export const jointSteps: Extension = invertedEffects.of(({ effects }) =>
  effects
    .filter((effect) => effect.is(jointStep))
    .map(({ value }) =>
      jointStep.of({ ...value, direction: OPPOSITE[value.direction as Direction] }),
    ),
);

/** A view's dispatch. Undo and redo pass every transaction filter, so only this can hold them back. */
export function dispatchJointly(transactions: readonly Transaction[], view: EditorView): void {
  const [first] = transactions;
  const isFromHistory = first?.isUserEvent('undo') || first?.isUserEvent('redo');
  const step = isFromHistory ? first.effects.find((effect) => effect.is(jointStep)) : undefined;
  const stepAlone = (): void => {
    const target = first.newDoc;
    if (view.state.doc.eq(first.startState.doc)) travelTo(view, target, () => false, 'undo');
  };
  if (!step?.value.change.takeOver(step.value.direction, stepAlone)) view.update(transactions);
}

/** Reaches a text through the view's own history, if that leads there by texts that `mayPass`. */
export function travelTo(
  view: EditorView,
  target: Text,
  mayPass: (doc: Text) => boolean,
  likely: Direction,
): boolean {
  for (const direction of [likely, OPPOSITE[likely]]) {
    const steps: Transaction[] = [];
    const dispatch = (step: Transaction): void => void steps.push(step);
    let { state } = view;
    while ({ undo, redo }[direction]({ state, dispatch })) {
      state = steps.at(-1)!.state;
      if (state.doc.eq(target)) {
        view.update(steps);
        return true;
      }
      if (!mayPass(state.doc)) break;
    }
  }
  return false;
}
