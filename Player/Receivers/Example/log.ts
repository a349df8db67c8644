import { debug, framework, type Logger } from './caf';

const tag = 'Lantern';

// The debug logger is a script of its own, and the receiver must play without it.
const debugLogger = debug?.CastDebugLogger.getInstance();
const loggers: Logger[] = debugLogger ? [console, debugLogger] : [console];

/** Google's logger can be switched on only once the platform is ready. */
export function startDebugLogger(): void {
  if (!debugLogger) return;
  debugLogger.loggerLevelByTags = { [tag]: framework.LoggerLevel.INFO };
  debugLogger.setEnabled(true);
}

export function log(level: keyof Logger, message: string): void {
  for (const logger of loggers) logger[level](tag, message);
}
