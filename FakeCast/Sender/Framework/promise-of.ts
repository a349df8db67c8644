import type { CastError } from '../Base/error';

/** Turns a pair of callbacks into a promise that rejects with the error's code. If `start` throws, so does this. */
export function promiseOf<Result = void>(
  start: (resolve: (result: Result) => void, reject: (error: CastError) => void) => void,
): Promise<Result> {
  let callbacks!: Parameters<typeof start>;
  const promise = new Promise<Result>((resolve, reject) => {
    callbacks = [resolve, (error) => reject(error.code)];
  });
  start(...callbacks);
  return promise;
}
