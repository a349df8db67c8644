export type ApiFailure = 'unavailable' | 'slow' | 'malformed' | 'missing';

export class ApiError extends Error {
  constructor(readonly failure: ApiFailure) {
    super(`API failure: ${failure}`);
  }
}

const timeoutMilliseconds = 10_000;

/** Fetches JSON and hands it to `read`, which throws if its shape is wrong. Rejects only with an ApiError. */
export async function fetchJson<T>(url: string, read: (json: unknown) => T): Promise<T> {
  const text = await fetchText(url);
  try {
    return read(JSON.parse(text));
  } catch {
    throw new ApiError('malformed');
  }
}

async function fetchText(url: string): Promise<string> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), timeoutMilliseconds);
  let failure: ApiFailure = 'unavailable';
  try {
    const response = await fetch(url, { signal: timeout.signal });
    if (response.ok) return await response.text();
    if (response.status === 404) failure = 'missing';
  } catch {
    if (timeout.signal.aborted) failure = 'slow';
  } finally {
    clearTimeout(timer);
  }
  throw new ApiError(failure);
}
