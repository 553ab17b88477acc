import type { Commands } from '../workbench/commands';
import { exportText } from '../workbench/system';
import { easel } from './easel.svelte';

export const drawingCommands = {
  'drawing.export': {
    title: 'Export Drawing as SVG…',
    enabled: () => easel.shown.drawing.visible.length > 0,
    async run(): Promise<void> {
      const { drawingToSvg } = await import('../../shared/tools/drawing/svg');
      const svg = drawingToSvg(easel.shown.drawing.visible);
      await exportText('Export the drawing', 'drawing.svg', svg);
    },
  },
} satisfies Commands;
