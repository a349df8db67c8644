#!/usr/bin/env node
// The npm package's command. It starts the program from this platform's own package, and ends as that does.
import { spawn } from 'node:child_process';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const platform = `${process.platform}-${process.arch}`;

function fail(why: string): never {
  console.error(why);
  return process.exit(2);
}

function findProgram(): string {
  try {
    return require.resolve(`fakecast-${platform}/${process.platform === 'win32' ? 'fakecast.exe' : 'fakecast'}`);
  } catch {
    return fail(/^(linux|darwin|win32)-(x64|arm64)$/.test(platform)
      ? `The package fakecast-${platform}, which holds the program, is not installed. Install it beside fakecast, and leave out --omit=optional. On Alpine, use a Debian image instead.`
      : `fakecast has no program for ${platform}. It runs on Linux, macOS and Windows, on x64 and arm64.`);
  }
}

const program = spawn(findProgram(), process.argv.slice(2), {
  stdio: 'inherit',
  env: { CASTACCEPTANCE_COMMAND: 'npx fakecast test', ...process.env },
});

// Windows gives Ctrl+C to the program itself, and a kill would cost it its report.
for (const signal of SIGNALS) process.on(signal, () => process.platform === 'win32' || program.kill(signal));
program.on('error', (error) => fail(`The fakecast program could not be started: ${error.message}`));
program.on('exit', (code, signal) => {
  if (!signal) process.exit(code ?? 2);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
