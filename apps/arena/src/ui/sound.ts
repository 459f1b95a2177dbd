import { recall, remember } from '../player/storage.ts';

/** Pitch in hertz, start and length in seconds, and loudness. */
type Note = readonly [pitch: number, start: number, length: number, volume: number];

let context: AudioContext | undefined;

export function isMuted(): boolean {
  return recall('muted') === true;
}

export function setMuted(isOff: boolean): void {
  remember('muted', isOff);
}

/** A larger square lands with a deeper thud. */
export function playPlacement(side: number, isSnug = false): void {
  const chime: Note[] = [
    [784, 0.06, 0.18, 0.1],
    [1175, 0.13, 0.3, 0.08],
  ];
  play([[90 + 260 / side, 0, 0.14, 0.45], ...(isSnug ? chime : [])]);
}

export function playEnding(isWon: boolean): void {
  const pitches = isWon ? [523, 659, 784, 1047] : [233, 175];
  play(pitches.map((pitch, at) => [pitch, 0.25 + at * (isWon ? 0.11 : 0.2), 0.45, 0.16]));
}

function play(notes: readonly Note[]): void {
  // A browser lets a page make no sound before its first click or key.
  if (isMuted() || navigator.userActivation?.hasBeenActive === false) return;
  context ??= new AudioContext();
  for (const [frequency, start, length, volume] of notes) {
    const at = context.currentTime + start;
    const oscillator = new OscillatorNode(context, { type: 'triangle', frequency });
    const loudness = new GainNode(context, { gain: 0 });
    loudness.gain
      .setValueAtTime(0, at)
      .linearRampToValueAtTime(volume, at + 0.006)
      .exponentialRampToValueAtTime(0.001, at + length);
    oscillator.connect(loudness).connect(context.destination);
    oscillator.start(at);
    oscillator.stop(at + length);
  }
}
