// The little of Node that the launcher uses.
declare module 'node:child_process' {
  interface Child {
    kill(signal: string): boolean;
    on(event: 'error', listener: (error: Error) => void): void;
    on(event: 'exit', listener: (code: number | null, signal: string | null) => void): void;
  }

  export function spawn(program: string, words: string[], options: { stdio: 'inherit'; env: Record<string, string | undefined> }): Child;
}

declare const require: { resolve(name: string): string };

declare const process: {
  readonly platform: string;
  readonly arch: string;
  readonly pid: number;
  readonly argv: string[];
  readonly env: Record<string, string | undefined>;
  on(signal: string, listener: () => void): void;
  removeAllListeners(signal: string): void;
  kill(pid: number, signal: string): void;
  exit(code: number): never;
};
