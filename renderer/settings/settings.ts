import * as v from 'valibot';
import { Stored } from '../workbench/stored.svelte';

export const FONT_SIZES = { least: 9, most: 32 };
export const ZOOM_LEVELS = [0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

function between(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(least), v.maxValue(most));
}

export const settings = {
  theme: new Stored('user', 'theme', v.picklist(['system', 'light', 'dark']), 'system'),
  /** Of code, in pixels. */
  fontSize: new Stored('user', 'font-size', between(FONT_SIZES.least, FONT_SIZES.most), 13),
  zoom: new Stored('user', 'zoom', between(ZOOM_LEVELS[0], Math.max(...ZOOM_LEVELS)), 1),
  formatOnSave: new Stored('user', 'format-on-save', v.boolean(), false),
  wordWrap: new Stored('user', 'word-wrap', v.boolean(), false),
};

const CODE_LINE_HEIGHT = 1.5;

/** The height of a list's row that holds code, which grows with the font. Reactive. */
export function codeRowHeight(least: number): number {
  return Math.max(least, Math.ceil(settings.fontSize.value * CODE_LINE_HEIGHT));
}
