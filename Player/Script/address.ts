export function addressOf(programmeId: string): string {
  return `/watch/${encodeURIComponent(programmeId)}`;
}

export function programmeInAddress(): string | null {
  const id = /^\/watch\/([^/]+)/.exec(location.pathname)?.[1];
  try {
    return id ? decodeURIComponent(id) : null;
  } catch {
    // A broken escape is just an id that the content API will not know.
    return id ?? null;
  }
}

/** A link with `?session=ID` lets another viewer join what is being cast. */
export function sessionInAddress(): string | null {
  return new URLSearchParams(location.search).get('session');
}
