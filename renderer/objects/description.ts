import type { Box, Cell } from './boxes';
import type { Diagram } from './scene';

/** All that a box shows, for a screen reader. */
export function describeBox(box: Box, { changed, added }: Diagram): string {
  const { frame, object, cells, footer } = box;
  const title = frame
    ? `${frame.index === undefined ? '' : 'Call of '}${frame.name}`
    : `${object!.type} #${object!.number}`;
  const heading = [
    title,
    frame?.isChosen && frame.index !== undefined && 'chosen',
    added.has(box) && 'new',
    changed.has(box) && 'changed in size',
  ];
  const describeCell = (cell: Cell): string => {
    const { name, access, text, target } = cell.slot;
    const verb = target !== undefined ? 'refers to' : name && 'is';
    const words = [access, name, verb, text, changed.has(cell) && '(changed)'];
    return [...words, cell.kind === 'closed' && '(closed)'].filter(Boolean).join(' ');
  };
  const lines = [heading.filter(Boolean).join(', '), ...cells.map(describeCell), footer];
  return lines.filter(Boolean).join('; ');
}
