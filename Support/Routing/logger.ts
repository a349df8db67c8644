// Stands in for Google's debug logger when a folder with the SDK has none. What it is told goes to the console, and so to the report.
const writer = (level: 'debug' | 'info' | 'warn' | 'error') => (tag: string, ...parts: unknown[]) =>
  console[level](`[${tag}]`, ...parts.map((part) => (part instanceof Error || typeof part !== 'object' ? String(part) : textOf(part))));

function textOf(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

const logger = {
  loggerLevelByEvents: {},
  loggerLevelByTags: {},
  setEnabled() {},
  showDebugLogs() {},
  clearDebugLogs() {},
  verbose: writer('debug'),
  debug: writer('debug'),
  info: writer('info'),
  warn: writer('warn'),
  error: writer('error'),
};

const page = window as { cast?: object };
Object.assign((page.cast ??= {}), { debug: { CastDebugLogger: { getInstance: () => logger } } });
