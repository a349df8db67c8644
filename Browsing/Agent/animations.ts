// Moves on what the page is animating. A menu that slides open, or a bar that fades in, is then as it will be.
import { allRoots } from './search';

const willEnd = (animation: Animation) => animation.playState === 'running' && animation.playbackRate > 0 && animation.effect?.getComputedTiming().endTime !== Infinity;

const allAnimations = () => allRoots().flatMap((root) => root.getAnimations());

export function finish(animations: Animation[]): void {
  for (const animation of animations) {
    if (willEnd(animation)) animation.finish();
  }
}

export const finishAnimations = (): void => finish(allAnimations());

export function advanceAnimations(milliseconds: number): void {
  for (const animation of allAnimations().filter(willEnd)) {
    const [now, end] = [animation.currentTime, animation.effect?.getComputedTiming().endTime];

    // One that follows the scrolling has no time.
    if (typeof now === 'number' && typeof end === 'number') animation.currentTime = Math.min(now + milliseconds * animation.playbackRate, end);
  }
}
