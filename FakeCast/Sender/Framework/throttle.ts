/** Runs `action` at once. Calls within `interval` milliseconds of a run become one run, when that time is up. */
export function throttle(action: () => void, interval: number): () => void {
  let resting = false;
  let wanted = false;

  function run(): void {
    wanted = resting;
    if (resting) return;
    resting = true;
    setTimeout(() => {
      resting = false;
      if (wanted) run();
    }, interval);
    action();
  }

  return run;
}
