/** Images and sounds. An asset is read once, and told by its first bytes and not by its name. */
import { fail } from '../../../runtime/exceptions';
import { needString } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { assetBytes } from '../../assets';
import type { Canvas } from './canvas';

type Medium = 'image' | 'audio';

const MOST_MEGABYTES = 16;
/** An SVG file's root may follow a declaration, comments and a document type. */
const HEAD_LENGTH = 4096;
const BYTES_IN_A_CALL = 8192;

const SIGNATURES: Record<Medium, Readonly<Record<string, RegExp>>> = {
  image: { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, 'svg+xml': /<\0?s\0?v\0?g\0?[\s>]/ },
  audio: { wav: /^RIFF....WAVE/s, ogg: /^OggS/, mpeg: /^(ID3|\xff[\xe0-\xfb])/ },
};
const WANTED = { image: 'a PNG, JPEG or SVG image', audio: 'a WAV, Ogg or MP3 sound' };

/** One character for each byte. */
function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_CALL) {
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_IN_A_CALL));
  }
  return text;
}

/** Puts an asset on the stage, and gives its name there. */
export function loadAsset(
  { runtime, stage }: Canvas,
  medium: Medium,
  given: Value,
  library: Value = '',
): string {
  const path = needString(given, 'the name of an asset');
  const name = `${medium}:${needString(library, 'a library')}:${path}`;
  if (stage.assets.has(name)) return name;

  const bytes = assetBytes(runtime.io, path, library);
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) {
    fail('ValueError', `${path} is larger than the ${MOST_MEGABYTES} MB that a canvas takes`);
  }
  const head = latin1(bytes.subarray(0, HEAD_LENGTH));
  const [format] =
    Object.entries(SIGNATURES[medium]).find(([, signature]) => signature.test(head)) ??
    fail('ValueError', `${path} is not ${WANTED[medium]}`);
  stage.assets.set(name, `data:${medium}/${format};base64,${btoa(latin1(bytes))}`);
  return name;
}
