import type { Feature } from '../workbench/features';
import { exportText } from '../workbench/system';
import { easel } from './easel.svelte';

export default {
  panes: [
    {
      id: 'drawing',
      title: 'Drawing',
      side: 'right',
      order: 4,
      load: () => import('./drawing-pane.svelte'),
    },
  ],
  commands: [
    {
      id: 'drawing.export',
      title: 'Export Drawing as SVG…',
      enabled: () => easel.shown.drawing.visible.length > 0,
      async run(): Promise<void> {
        const { drawingToSvg } = await import('../../shared/tools/drawing/svg');
        const svg = drawingToSvg(easel.shown.drawing.visible);
        await exportText('Export the drawing', 'drawing.svg', svg);
      },
    },
  ],
  start: () => easel.listen(),
} satisfies Feature;
