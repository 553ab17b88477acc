import type { Commands } from '../workbench/commands';
import { exportText } from '../workbench/system';
import { drawings } from './drawings.svelte';

async function shownAsSvg(): Promise<string> {
  if (drawings.show) return drawings.show.asSvg();
  const { drawingToSvg } = await import('../../shared/world/drawing-svg');
  return drawingToSvg(drawings.shown.drawing.visible);
}

export const drawingCommands = {
  'drawing.export': {
    title: 'Export Drawing as SVG…',
    enabled: () => drawings.show !== null || drawings.shown.drawing.visible.length > 0,
    run: async () => exportText('Export the drawing', 'drawing.svg', await shownAsSvg()),
  },
} satisfies Commands;
