/** In turtle coordinates: the origin is the centre, and y grows upwards. */
export type Point = readonly [x: number, y: number];

/** A CSS colour name or `#rrggbb`; the turtle accepts nothing else. */
export type Color = string;

/** A drawing is the list of these that a run has made so far. */
export type DrawCommand =
  /** It leaves the turtle at its last point. */
  | { kind: 'line'; points: readonly Point[]; color: Color; width: number }
  /** `under` counts the commands just before this one that stay on top of it: its outline. */
  | { kind: 'fill'; points: readonly Point[]; color: Color; under: number }
  | { kind: 'spot'; at: Point; diameter: number; color: Color }
  | { kind: 'text'; at: Point; text: string; color: Color }
  /** Where the turtle now stands. The heading is in degrees, anticlockwise from east. */
  | { kind: 'pose'; at: Point; heading: number }
  | { kind: 'clear' };

/** A command that leaves ink. */
export type Mark = Exclude<DrawCommand, { kind: 'pose' | 'clear' }>;

export type Line = Extract<Mark, { kind: 'line' }>;

export const TEXT_SIZE = 14;
export const TEXT_FONT = 'sans-serif';
export const BACKGROUND_COLOR = 'white';

/** What is left to see after the commands, in the order in which it is painted. */
export function marksOf(commands: readonly DrawCommand[]): Mark[] {
  let layers: DrawCommand[] = [];
  for (const command of commands) {
    if (command.kind === 'clear') layers = [];
    else if (command.kind !== 'fill') layers.push(command);
    else layers.splice(Math.max(0, layers.length - command.under), 0, command);
  }
  return layers.filter((layer): layer is Mark => layer.kind !== 'pose');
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
