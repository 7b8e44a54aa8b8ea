import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pinnedFile } from '../releases.js';

/**
 * One request. In any text, `{{x*9}}` stands for nine of a character, and `{{note.id}}` for a value of one of the
 * fixtures. `{ "$times": 9, "of": 1 }` stands for an array of nine items.
 */
export interface Case {
  /** The method and the path, as in `GET /citizens`. */
  request: string;
  /** The fixture whose token is sent. The default is the municipality's admin. */
  as?: string;
  /** An array repeats the parameter, and an object is sent as JSON. */
  query?: Record<string, unknown>;
  headers?: Record<string, string>;
  body?: unknown;
  /** A body that is sent as it stands. */
  raw?: string;
  upload?: { field: string; name: string; text: string };
  /** The field of a successful reply that is part of the answer, to show what became of the input. */
  reads?: string;
}

export interface Row extends Case {
  /** What the release answered: the status, then the problem's code and paths, or the field that is read. */
  answer: string;
  /** Today's answer, where it differs on purpose. It is added by hand, together with `why`. */
  now?: string;
  why?: string;
}

export const tagsOf = (release: string) =>
  readdirSync(pinnedFile(release, 'requests')).map((file) => basename(file, '.jsonl'));

export function readRows(release: string, tag: string): Row[] {
  const lines = readFileSync(pinnedFile(release, 'requests', `${tag}.jsonl`), 'utf8').trimEnd();
  return lines.split('\n').map((line) => JSON.parse(line));
}

export function writeRows(release: string, tag: string, rows: Row[]) {
  mkdirSync(pinnedFile(release, 'requests'), { recursive: true });
  const lines = rows.map((row) => `${JSON.stringify(row)}\n`);
  writeFileSync(pinnedFile(release, 'requests', `${tag}.jsonl`), lines.join(''));
}
