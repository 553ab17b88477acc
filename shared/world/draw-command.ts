/** In turtle coordinates: the origin is the centre, and y grows upwards. */
export type Point = readonly [x: number, y: number];

/** A CSS colour name or `#rrggbb`; the turtle accepts nothing else. */
export type Color = string;

export interface Font {
  readonly family: string;
  /** In the drawing's units. */
  readonly size: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

/** How much of a text's width lies to the left of its point. */
export const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };
export type Alignment = keyof typeof ALIGNMENTS;

/** A drawing is the list of these that a run has made so far. */
export type DrawCommand =
  /** It leaves the turtle at its last point. */
  | { kind: 'line'; points: readonly Point[]; color: Color; width: number }
  /** `under` counts the commands just before this one that stay on top of it: its outline. */
  | { kind: 'fill'; points: readonly Point[]; color: Color; under: number }
  | { kind: 'spot'; at: Point; diameter: number; color: Color }
  | { kind: 'text'; at: Point; text: string; color: Color; align?: Alignment; font?: Font }
  /** Where the turtle now stands. The heading is in degrees, anticlockwise from east. */
  | { kind: 'pose'; at: Point; heading: number; isHidden?: true }
  | { kind: 'background'; color: Color }
  /** Nothing from before it counts, not even the background. */
  | { kind: 'clear' };

/** A command that leaves ink. */
export type Mark = Exclude<DrawCommand, { kind: 'pose' | 'background' | 'clear' }>;

export type Line = Extract<Mark, { kind: 'line' }>;

export const DEFAULT_FONT: Font = {
  family: 'sans-serif',
  size: 14,
  isBold: false,
  isItalic: false,
};
export const DEFAULT_BACKGROUND = 'white';

const GENERIC_FAMILIES = ['serif', 'sans-serif', 'monospace', 'cursive', 'fantasy'];

/** A font's family in CSS, followed by one that every computer has. */
export function familiesOf({ family }: Font): string {
  if (GENERIC_FAMILIES.includes(family)) return family;
  return `"${family.replace(/["\\\p{Cc}]/gu, '')}", ${DEFAULT_FONT.family}`;
}

export function backgroundOf(commands: readonly DrawCommand[]): Color {
  const last = commands.findLast(({ kind }) => kind === 'background' || kind === 'clear');
  return last?.kind === 'background' ? last.color : DEFAULT_BACKGROUND;
}

/** Roughly how many points' worth of memory a command takes. */
export function weightOf(command: DrawCommand): number {
  if (command.kind === 'text') return command.text.length + 1;
  return 'points' in command ? command.points.length : 1;
}

/** A program that draws for ever must not use up the memory of whatever keeps its drawing. */
export const MOST_POINTS = 2_000_000;

/** What is left to see after the commands, in the order in which it is painted. */
export function marksOf(commands: readonly DrawCommand[]): Mark[] {
  let layers: DrawCommand[] = [];
  for (const command of commands) {
    if (command.kind === 'clear') layers = [];
    else if (command.kind !== 'fill') layers.push(command);
    else layers.splice(Math.max(0, layers.length - command.under), 0, command);
  }
  return layers.filter(
    (layer): layer is Mark => layer.kind !== 'pose' && layer.kind !== 'background',
  );
}

/** Gathers the lines that follow each other with the same pen, up to so many at a time. */
export function* joinLines(
  marks: readonly Mark[],
  most: number,
): Generator<Line[] | Exclude<Mark, Line>> {
  let lines: Line[] = [];
  for (const mark of marks) {
    const hasSamePen =
      mark.kind === 'line' && mark.color === lines[0]?.color && mark.width === lines[0].width;
    if (lines.length > 0 && (!hasSamePen || lines.length === most)) {
      yield lines;
      lines = [];
    }
    if (mark.kind === 'line') lines.push(mark);
    else yield mark;
  }
  if (lines.length > 0) yield lines;
}
