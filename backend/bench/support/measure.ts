import { readdirSync, readFileSync } from 'node:fs';
import type { Kutuk } from '../../test/support/index.js';

/** The result of `work`, and how many milliseconds it took. */
export async function timed<T>(work: () => Promise<T>) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** By nearest rank: `percentile(times, 95)`. */
export function percentile(values: readonly number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil((values.length * rank) / 100) - 1)]!;
}

/** The milliseconds that `work` takes for each input, one after another. */
export async function latencies<Input>(inputs: Iterable<Input>, work: (input: Input) => Promise<unknown>) {
  const times: number[] = [];
  for (const input of inputs) times.push((await timed(() => work(input))).ms);
  return times;
}

/** A process's resident memory in MB, now and at its highest so far, threads included. Linux only. */
export function memoryOf(pid: number) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const read = (name: string) => Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)![1]) / 1024;
  return { nowMb: read('VmRSS'), peakMb: read('VmHWM') };
}

/** The processor time that a process and its children, running or ended, have used. Linux only. */
export function processorMsOf(pid: number) {
  let ticks = 0;
  for (const id of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      const fields = readFileSync(`/proc/${id}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ')
        .map(Number);
      const [parent, times] = [fields[1], fields.slice(11, 15)];
      if (Number(id) === pid || parent === pid) ticks += times.reduce((sum, time) => sum + time);
    } catch {
      // It has ended meanwhile.
    }
  }
  return ticks * 10;
}

/** The id of PostgreSQL's main process. */
export async function postmasterOf(kutuk: Kutuk) {
  const [{ pid }] = await kutuk.sql(
    `SELECT split_part(pg_read_file('postmaster.pid'), E'\\n', 1)::int AS pid`,
  );
  return pid as number;
}

/** Prints one figure. One that is over its `most` is marked, and makes the benchmark fail. */
export function figure(name: string, value: number, unit: string, most?: number) {
  const isOver = most !== undefined && !(value <= most);
  const verdict = most === undefined ? '' : `  ${isOver ? 'OVER' : 'within'} ${most} ${unit}`;
  console.log(
    `${name.padEnd(58)}${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0).padStart(9)} ${unit.padEnd(3)}${verdict}`,
  );
  if (isOver) process.exitCode = 1;
}
