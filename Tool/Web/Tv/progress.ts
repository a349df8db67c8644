import type { State } from './feed';

/** The state a little after it was reported. Devices send no progress ticks. */
export function after(state: State, seconds: number): State {
  const { adBreak, liveRange } = state;
  const moved = { ...state, liveRange: liveRange && { ...liveRange, end: liveRange.end + seconds } };
  if (state.playerState !== 'PLAYING') return moved;
  if (adBreak) return { ...moved, adBreak: { ...adBreak, position: Math.min(adBreak.position + seconds, adBreak.duration) } };
  return { ...moved, position: Math.min(state.position + seconds * state.playbackRate, state.duration ?? Infinity) };
}

/** Such as `Playing` or `Idle (finished)`. */
export function activity(state: State): string {
  if (!state.isOn) return 'Switched off';
  if (state.isLoading) return 'Loading';
  if (!state.app) return 'Ready to cast';
  if (state.playerState === 'IDLE' && state.idleReason) return `Idle (${state.idleReason.toLowerCase()})`;
  return state.playerState.charAt(0) + state.playerState.slice(1).toLowerCase();
}
