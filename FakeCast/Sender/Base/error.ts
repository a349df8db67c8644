/** `chrome.cast.Error`, which is no JavaScript Error. */
export class CastError {
  description: string | null;
  details: object | null;

  constructor(public code: string, description?: string, details?: object) {
    this.description = description || null;
    this.details = details || null;
  }
}

export type OnError = ((error: CastError) => void) | null;
export type OnSuccess<Result = void> = ((result: Result) => void) | null;
