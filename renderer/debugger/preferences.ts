import * as v from 'valibot';
import { Stored } from '../workbench/stored.svelte';

const DELAYS_MS = { slow: 1400, medium: 600, fast: 120 };

export const playSpeed = new Stored(
  'user',
  'play-speed',
  v.picklist(['slow', 'medium', 'fast']),
  'medium',
);
export const watches = new Stored('project', 'watches', v.array(v.string()), []);
const closedSections = new Stored('user', 'debugger-closed-sections', v.array(v.string()), [
  'breakpoints-in-run',
]);

export function isSectionOpen(id: string): boolean {
  return !closedSections.value.includes(id);
}

export function toggleSection(id: string): void {
  const others = closedSections.value.filter((closed) => closed !== id);
  closedSections.value = isSectionOpen(id) ? [...others, id] : others;
}

/** Between two steps of slow motion. */
export function playDelay(): number {
  return DELAYS_MS[playSpeed.value];
}
