// Skips to the end of what the page is animating. A menu that slides open, or a bar that fades in, is then as it will be.
import { allRoots } from './search';

export function finish(animations: Animation[]): void {
  for (const animation of animations) {
    if (animation.playState === 'running' && animation.playbackRate > 0 && animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}

export const finishAnimations = (): void => finish(allRoots().flatMap((root) => root.getAnimations()));
