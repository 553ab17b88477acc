/** In turtle coordinates: the origin is the centre, and y grows upwards. */
export type Point = readonly [x: number, y: number];

/** A CSS colour name or `#rrggbb`; the turtle accepts nothing else. */
export type Color = string;

/** A drawing is the list of these that a run has made so far. */
export type DrawCommand =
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

export const TEXT_SIZE = 14;
export const TEXT_FONT = 'sans-serif';
export const PAPER_COLOR = 'white';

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
