import { RangeSet, StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { EditorView, gutter, GutterMarker } from '@codemirror/view';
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

  override eq(other: CoverageMarker): boolean {
    return other.kind === this.kind;
  }

  override toDOM(): HTMLElement {
    const bar = document.createElement('div');
    bar.className = `coverage-${this.kind}`;
    bar.title = MEANINGS[this.kind];
    return bar;
  }
}

/** A line that was written after the run has no mark. */
function markersOf(path: string, doc: Text): RangeSet<GutterMarker> {
  const coverage = results.coverage.find(({ file }) => file.path === path);
  if (!coverage) return RangeSet.empty;
  const ranges = (['covered', 'partial', 'missed'] as const).flatMap((kind) => {
    const marker = new CoverageMarker(kind);
    const lines = coverage[kind].flatMap((line) => coverage.file.lineIn(doc, line) ?? []);
    return lines.map((line) => marker.range(doc.line(line).from));
  });
  return RangeSet.of(ranges, true);
}

const coverageChanged = StateEffect.define();

/** Solid, dotted and striped bars differ to those who cannot tell their colours apart. */
const theme = EditorView.theme({
  '.coverage-gutter .cm-gutterElement > div': { width: '4px', height: '100%' },
  '.coverage-covered': { background: 'var(--success)' },
  '.coverage-partial': { borderLeft: '4px dotted var(--warning)' },
  '.coverage-missed': {
    background: 'repeating-linear-gradient(var(--error) 0 2px, var(--error-surface) 2px 3px)',
  },
});

export function coverageGutter(document: TextDocument): Extension {
  const markers = StateField.define<RangeSet<GutterMarker>>({
    create: ({ doc }) => markersOf(document.path, doc),
    update: (marks, { docChanged, effects, newDoc }) =>
      docChanged || effects.some((effect) => effect.is(coverageChanged))
        ? markersOf(document.path, newDoc)
        : marks,
  });
  return [
    markers,
    gutter({ class: 'coverage-gutter', markers: (view) => view.state.field(markers) }),
    theme,
  ];
}

export function followCoverage(): void {
  watch(
    () => results.coverage,
    () => {
      for (const { view } of documents.all) view.dispatch({ effects: coverageChanged.of(null) });
    },
  );
}
