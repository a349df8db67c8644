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
