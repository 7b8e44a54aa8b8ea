import { readFileSync } from 'node:fs';

/** npm runs a script through a shell, so a signal to npm alone never reaches us. This stops us when npm ends. */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const atStart = ancestors();
  const watch = setInterval(() => {
    if (ancestors() === atStart) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}

function ancestors() {
  try {
    const stat = readFileSync(`/proc/${process.ppid}/stat`, 'utf8');
    const [, shellsParent] = /^\d+ \((?:ba|da|a)?sh\) \S (\d+)/.exec(stat) ?? [];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    return `${process.ppid}`;
  }
}
