import { RangeSet, StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { EditorView, gutter, GutterMarker } from '@codemirror/view';
import type { FileCoverage } from '../../shared/tools/testing/coverage';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { watch } from '../workbench/watch.svelte';
import { results } from './test-results.svelte';

type LineKind = 'covered' | 'partial' | 'missed';

const MEANINGS: Record<LineKind, string> = {
  covered: 'The tests ran this line',
  partial: 'The tests ran only part of this line',
  missed: 'The tests did not run this line',
};

class CoverageMarker extends GutterMarker {
  constructor(private readonly kind: LineKind) {
    super();
  }

  override toDOM(): HTMLElement {
    const bar = document.createElement('div');
    bar.className = `coverage-${this.kind}`;
    bar.title = MEANINGS[this.kind];
    return bar;
  }
}

function markersOf(path: string, doc: Text): RangeSet<GutterMarker> {
  const coverage: FileCoverage | undefined = results.coverage.find((file) => file.path === path);
  const ranges = (['covered', 'partial', 'missed'] as const).flatMap((kind) => {
    const marker = new CoverageMarker(kind);
    const lines = coverage?.[kind].filter((line) => line <= doc.lines) ?? [];
    return lines.map((line) => marker.range(doc.line(line).from));
  });
  return RangeSet.of(ranges, true);
}

const setMarkers = StateEffect.define<RangeSet<GutterMarker>>();

/** The marks move with the text, until the next run replaces them. */
const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarkers))?.value ?? marks.map(changes),
});

/** Solid, dotted and striped bars differ to those who cannot tell their colours apart. */
const theme = EditorView.theme({
  '.coverage-gutter .cm-gutterElement > div': { width: '4px', height: '100%' },
  '.coverage-covered': { background: 'var(--success)' },
  '.coverage-partial': { borderLeft: '4px dotted var(--warning)' },
  '.coverage-missed': {
    background: 'repeating-linear-gradient(var(--error) 0 2px, var(--error-surface) 2px 3px)',
  },
});

export function coverageGutter({ path }: TextDocument): Extension {
  return [
    markers.init(({ doc }) => markersOf(path, doc)),
    gutter({ class: 'coverage-gutter', markers: (view) => view.state.field(markers) }),
    theme,
  ];
}

export function followCoverage(): void {
  watch(
    () => results.coverage,
    () => {
      for (const { view, path } of documents.all) {
        view.dispatch({ effects: setMarkers.of(markersOf(path, view.state.doc)) });
      }
    },
  );
}
