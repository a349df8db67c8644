import type { State } from '../../../Web/state';

/** The state a little after it was reported. Devices send no progress ticks. */
export function after(state: State, seconds: number): State {
  const { adBreak, liveRange } = state;
  const moved = { ...state, liveRange: liveRange && { ...liveRange, end: liveRange.end + seconds } };
  if (state.playerState !== 'PLAYING') return moved;
  if (adBreak) return { ...moved, adBreak: { ...adBreak, position: Math.min(adBreak.position + seconds, adBreak.duration) } };
  return { ...moved, position: Math.min(state.position + seconds * state.playbackRate, state.duration ?? Infinity) };
}
