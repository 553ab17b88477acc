import type { Commands } from '../workbench/commands';
import { exportText } from '../workbench/system';
import { drawings } from './drawings.svelte';

export const drawingCommands = {
  'drawing.export': {
    title: 'Export Drawing as SVG…',
    enabled: () => drawings.shown.drawing.visible.length > 0,
    async run(): Promise<void> {
      const { drawingToSvg } = await import('../../shared/world/drawing-svg');
      const svg = drawingToSvg(drawings.shown.drawing.visible);
      await exportText('Export the drawing', 'drawing.svg', svg);
    },
  },
} satisfies Commands;
