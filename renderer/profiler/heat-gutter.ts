import {
  Compartment,
  RangeSet,
  StateEffect,
  StateField,
  type Extension,
  type Text,
} from '@codemirror/state';
import { EditorView, gutter, GutterMarker } from '@codemirror/view';
import { formatShare, formatTime, type Profile } from '../../shared/tools/profiler/profile';
import { documents } from '../editor/documents.svelte';
import { watch } from '../workbench/watch.svelte';
import type { Measurement } from './measurement';

/** Of the whole run. A line that took less has no mark. */
const LEAST_SHARE = 0.005;

class HeatMarker extends GutterMarker {
  constructor(
    private readonly time: number,
    private readonly profile: Profile,
  ) {
    super();
  }

  override toDOM(): HTMLElement {
    const { time, profile } = this;
    const mark = document.createElement('div');
    mark.textContent = formatShare(time, profile);
    mark.title = `This line took ${formatTime(time)} of ${formatTime(profile.milliseconds)}`;
    // The root lets the few percent that most hot lines have show at all.
    mark.style.setProperty('--heat', `${100 * Math.sqrt(time / profile.milliseconds)}%`);
    return mark;
  }
}

const theme = EditorView.theme({
  '.heat-gutter .cm-gutterElement > div': {
    height: '100%',
    minWidth: '6ch',
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'end',
    padding: '0 4px',
    background: 'color-mix(in srgb, var(--hot) var(--heat), transparent)',
    color: 'var(--text)',
    fontSize: 'var(--size-small)',
  },
});

/** A mark stays with its line through edits, and goes if the line is deleted. */
function heatOf({ profile, files }: Measurement, path: string): Extension {
  const [launchedPath, file] = [...files].find(([, file]) => file.path === path) ?? [];
  const hot = profile.lines
    .filter(({ path, time }) => path === launchedPath && time > LEAST_SHARE * profile.milliseconds)
    .map(({ line, time }) => ({ line, marker: new HeatMarker(time, profile) }));
  if (!file || hot.length === 0) return [];

  const markersIn = (doc: Text): RangeSet<GutterMarker> =>
    RangeSet.of(
      hot.flatMap(({ line, marker }) => {
        const now = file.lineIn(doc, line);
        return now === null ? [] : marker.range(doc.line(now).from);
      }),
      true,
    );
  const markers = StateField.define<RangeSet<GutterMarker>>({
    create: ({ doc }) => markersIn(doc),
    update: (marks, { docChanged, newDoc }) => (docChanged ? markersIn(newDoc) : marks),
  });
  return [
    markers,
    gutter({ class: 'heat-gutter', markers: (view) => view.state.field(markers) }),
    theme,
  ];
}

/** The gutter joins editors only from now on, so that a window that never profiles lacks its code. */
export function showHeat(current: () => Measurement | null): void {
  const slot = new Compartment();
  watch(
    () => ({
      measurement: current(),
      open: documents.all.map(({ view, path }) => ({ view, path })),
    }),
    ({ measurement, open }) => {
      for (const { view, path } of open) {
        const heat = measurement ? heatOf(measurement, path) : [];
        const isNew = slot.get(view.state) === undefined;
        view.dispatch({
          effects: isNew ? StateEffect.appendConfig.of(slot.of(heat)) : slot.reconfigure(heat),
        });
      }
    },
  );
}
