const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;', '\0': '&#0;' };
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

export function escapeHtml(text: string): string {
  return typeof text === 'string' ? [...text].map((letter) => ESCAPES[letter] ?? letter).join('') : text;
}

// The browser's own parser knows more names, but Trusted Types forbids it.
export function unescapeHtml(text: string): string {
  return text.replace(/&(#?\w+);?/g, (entity, name: string) => {
    if (!name.startsWith('#')) return NAMED.get(name) ?? entity;
    const code = Number(`0${name.slice(1)}`);
    return Number.isNaN(code) ? entity : String.fromCharCode(code);
  });
}
