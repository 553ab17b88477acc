import type { Sound } from '../../shared/stage/stage';
import { fromBase64 } from '../../shared/text/base64';

const TONE_VOLUME = 0.18;
/** A tone that starts or ends at once makes a click. */
const FADE_SECONDS = 0.008;

/** Plays a program's sounds, as far as the browser allows. It never waits, and never fails. */
export class Speaker {
  private context: AudioContext | null = null;
  /** By their data URLs. Null is one that the browser cannot decode. */
  private readonly recordings = new Map<string, Promise<AudioBuffer | null>>();

  play(sound: Sound, assets: ReadonlyMap<string, string>): void {
    const context = (this.context ??= new AudioContext());
    if (context.state === 'suspended') {
      // Until the user has touched the page it stays so, and sounds would pile up for later.
      if (navigator.userActivation?.hasBeenActive === false) return;
      void context.resume();
    }
    if (sound.kind === 'tone') beep(context, sound.hertz, sound.seconds);
    else void this.playRecording(context, assets.get(sound.asset)!);
  }

  silence(): void {
    void this.context?.close();
    this.context = null;
  }

  private async playRecording(context: AudioContext, url: string): Promise<void> {
    if (!this.recordings.has(url)) this.recordings.set(url, decode(context, url));
    const buffer = await this.recordings.get(url);
    if (!buffer || context !== this.context) return;
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start();
  }
}

function beep(context: AudioContext, frequency: number, seconds: number): void {
  const oscillator = new OscillatorNode(context, { type: 'triangle', frequency });
  const volume = new GainNode(context, { gain: 0 });
  const [start, end] = [context.currentTime, context.currentTime + seconds];
  volume.gain.setTargetAtTime(TONE_VOLUME, start, FADE_SECONDS / 4);
  volume.gain.setTargetAtTime(0, end, FADE_SECONDS / 4);
  oscillator.connect(volume).connect(context.destination);
  oscillator.start(start);
  oscillator.stop(end + FADE_SECONDS);
}

/** A page's policy lets it fetch nothing, not even a data URL. */
function decode(context: AudioContext, url: string): Promise<AudioBuffer | null> {
  const { buffer } = fromBase64(url.slice(url.indexOf(',') + 1));
  return context.decodeAudioData(buffer).catch(() => null);
}
