const TOKEN = /"(?:[^"\\]+|\\.)*"|[{[]\s*[}\]]|[{}[\],:]|[^\s{}[\],:"]+|"/g;
const DEEPEST = 40;

/** Lays JSON out without parsing it, so that its numbers stay as they were sent, and one that is masked does no harm. */
export function indented(text: string): string {
  if (!/^\s*(\{\s*"|\[\s*[{"[\d])/.test(text)) return text;
  let depth = 0;
  const newLine = () => `\n${'  '.repeat(Math.min(Math.max(depth, 0), DEEPEST))}`;
  return (text.match(TOKEN) ?? []).map((token) => {
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    if (token === '{' || token === '[' || token === ',') return token + newLine();
    if (token === '}' || token === ']') return newLine() + token;
    return token === ':' ? ': ' : token;
  }).join('');
}
