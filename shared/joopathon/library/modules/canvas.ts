import { pictureToSvg } from '../../../stage/picture-svg';
import { whole, type Sound } from '../../../stage/stage';
import { fail } from '../../runtime/exceptions';
import { orOsError } from '../../runtime/io-errors';
import type { Later } from '../../runtime/pending';
import { preview } from '../../runtime/preview';
import { define } from '../../runtime/rows';
import { needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { needDouble } from '../numbers';
import { withCanvas, type Canvas } from './canvas/canvas';
import { INPUT } from './canvas/input';
import { loadAsset } from './canvas/media';
import { SHAPES } from './canvas/shapes';
import { svgPath } from './pictures/arguments';
import { raiseStage } from './pictures/stage';

export const notes = `
Python has no such module. [Games and charts](pictures.md) describes it. Each shape takes the colours \`fill\` and
\`stroke\`, and the \`width\` of its outline. One that is given no colour is black or white, whichever shows.`;

const LONGEST_SIDE = 4096;

function within(value: Value, least: number, most: number, subject: string): number {
  const number = needDouble(value, subject);
  if (number >= least && number <= most) return number;
  return fail('ValueError', `${subject} must be from ${least} to ${most}, not ${preview(value)}`);
}

function open(canvas: Canvas, width: Value, height: Value, title: Value = 'Canvas'): null {
  return canvas.open(
    Math.round(within(width, 1, LONGEST_SIDE, 'the width of a canvas')),
    Math.round(within(height, 1, LONGEST_SIDE, 'the height of a canvas')),
    needString(title, 'a title'),
  );
}

function frame(canvas: Canvas, perSecond: Value = 60): Later<boolean> {
  return canvas.frame(within(perSecond, 0.01, 1000, 'the number of frames per second'));
}

function sound({ runtime }: Canvas, sound: Sound): null {
  raiseStage(runtime);
  runtime.io.playSound(sound);
  return null;
}

function tone(canvas: Canvas, hertz: Value, seconds: Value): null {
  return sound(canvas, {
    kind: 'tone',
    hertz: within(hertz, 1, 20_000, 'the hertz of a tone'),
    seconds: within(seconds, 0, 60, 'the seconds of a tone'),
  });
}

function play(canvas: Canvas, asset: Value, library?: Value): null {
  return sound(canvas, { kind: 'asset', asset: loadAsset(canvas, 'audio', asset, library) });
}

function save({ sheet, stage, runtime }: Canvas, given: Value): null {
  const path = svgPath(given);
  if (sheet.dropped > 0) {
    fail('MemoryError', `a picture of ${sheet.count} shapes is too large to be saved`);
  }
  orOsError(() => runtime.io.writeFile(path, pictureToSvg(whole(sheet), stage.assets)));
  return null;
}

export default [
  define(
    '(open width= height= =title)',
    'null',
    'acts',
    'Opens a white canvas, whose origin is at the top left.',
    withCanvas(open),
  ),
  define(
    '(frame [per-second=])',
    'bool',
    'acts',
    'Shows what was drawn and waits for the next frame, of 60 a second. False once the canvas is closed.',
    withCanvas(frame),
  ),
  ...SHAPES,
  ...INPUT,
  define(
    '(tone hertz= seconds=)',
    'null',
    'acts',
    'Starts a beep, and does not wait.',
    withCanvas(tone),
  ),
  define(
    '(play asset =library)',
    'null',
    'acts',
    'Starts a WAV, Ogg or MP3 asset, and does not wait.',
    withCanvas(play),
  ),
  define('(save path=)', 'null', 'acts', 'Writes the picture to a file, as SVG.', withCanvas(save)),
];
