import { spawn } from 'node:child_process';

/** Starts a program in a process group of its own. */
export function startProcess(command, args, options) {
  return spawn(command, args, { stdio: 'ignore', ...options, detached: true });
}

/** Ends a program and all that it started. */
export function endProcess(child, signal = 'SIGKILL') {
  try {
    process.kill(-child.pid, signal);
  } catch {
    // They have all ended by themselves.
  }
}
