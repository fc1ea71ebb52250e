import { spawn } from 'node:child_process';

const running = new Set();

/** Ends a program and all that it started. */
export function endProcess(child, signal = 'SIGKILL') {
  if (!running.delete(child)) return;
  try {
    process.kill(-child.pid, signal);
  } catch {
    // They have all ended by themselves.
  }
}

process.on('exit', () => running.forEach((child) => endProcess(child, 'SIGTERM')));
// Left to itself, a signal would end this process without that event. The runner handles SIGINT.
for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

/** Starts a program in a process group of its own, which ends with this process at the latest. */
export function startProcess(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', ...options, detached: true });
  running.add(child);
  return child;
}
