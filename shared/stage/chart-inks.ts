import type { Ink } from './shapes';

/** The inks of a chart as it is saved, and as a light theme shows it. */
export const CHART_INKS = {
  paper: 'white',
  text: '#1f2430',
  muted: '#585f70',
  axis: '#8b91a1',
  grid: '#e4e6ec',
  /** The one series' colour that would not show on dark paper. */
  black: '#000000',
} as const;

const ON_DARK: Readonly<Record<Ink, Ink>> = {
  [CHART_INKS.paper]: '#1a1c23',
  [CHART_INKS.text]: '#e2e4ec',
  [CHART_INKS.muted]: '#a3a9ba',
  [CHART_INKS.axis]: '#737a8c',
  [CHART_INKS.grid]: '#30333e',
  [CHART_INKS.black]: '#ffffff',
};

/** What a dark theme paints for one of a chart's inks. It is as see-through as that one. */
export function inkOnDark(ink: Ink): Ink {
  const opaque = ink.slice(0, '#rrggbb'.length);
  return (ON_DARK[opaque] ?? opaque) + ink.slice(opaque.length);
}
