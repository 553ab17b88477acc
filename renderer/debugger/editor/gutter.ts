import { Prec, RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  gutter,
  GutterMarker,
  lineNumbers,
  type BlockInfo,
  type EditorView,
} from '@codemirror/view';
import type { TextDocument } from '../../editor/text-document.svelte';
import { describeConditions, showGutterMenu } from '../breakpoint-actions';
import { breakpoints, type LineBreakpoint } from '../breakpoints.svelte';

type Shown = LineBreakpoint & { readonly problem: string | undefined };

class BreakpointMarker extends GutterMarker {
  constructor(
    private readonly look: string,
    private readonly title: string,
  ) {
    super();
  }

  override eq(other: BreakpointMarker): boolean {
    return other.look === this.look && other.title === this.title;
  }

  override toDOM(): HTMLElement {
    const className = `cm-breakpoint ${this.look}`;
    return Object.assign(document.createElement('span'), { className, title: this.title });
  }
}

function markerOf(breakpoint: Shown): BreakpointMarker {
  const { isEnabled, problem, logMessage } = breakpoint;
  const conditions = describeConditions(breakpoint);
  const shape = logMessage ? 'cm-logpoint' : conditions ? 'cm-conditional' : '';
  const look = isEnabled && !problem ? shape : `${shape} cm-inactive`;
  return new BreakpointMarker(look, problem ?? `Breakpoint${conditions && `: ${conditions}`}`);
}

const setMarkers = StateEffect.define<RangeSet<GutterMarker>>();

const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, { effects, changes }) {
    return effects.find((effect) => effect.is(setMarkers))?.value ?? old.map(changes);
  },
});

export function showBreakpoints(view: EditorView, shown: readonly Shown[]): void {
  const { doc } = view.state;
  if (shown.length === 0 && view.state.field(markers).size === 0) return;
  const ranges = shown
    .filter(({ line }) => line <= doc.lines)
    .map((breakpoint) => markerOf(breakpoint).range(doc.line(breakpoint.line).from));
  view.dispatch({ effects: setMarkers.of(RangeSet.of(ranges, true)) });
}

/** A click on the line numbers does the same as one beside them. */
export function breakpointGutter(document: TextDocument): Extension {
  const lineOf = ({ from }: BlockInfo): number => document.doc.lineAt(from).number;
  const domEventHandlers = {
    click(_: EditorView, block: BlockInfo): boolean {
      breakpoints.toggle(document, lineOf(block));
      return true;
    },
    contextmenu(_: EditorView, block: BlockInfo, event: Event): boolean {
      event.stopPropagation();
      void showGutterMenu(event as MouseEvent, document, lineOf(block));
      return true;
    },
  };
  const own = gutter({
    class: 'cm-breakpoint-gutter',
    markers: (view) => view.state.field(markers),
    renderEmptyElements: true,
    domEventHandlers,
  });
  return [markers, Prec.highest(own), lineNumbers({ domEventHandlers })];
}
