import type { ImportDetailsDto } from '../../import/index.js';

/** A terminal's line is rewritten. A log gets a new one, so it gets few. */
const PROGRESS_EVERY_MS = { terminal: 200, log: 10_000 };
const CLEAR_LINE = '\r\x1b[K';

/** Progress goes to standard error, so that standard output holds only the result. */
export class FeedOutput {
  private readonly isTerminal = process.stderr.isTTY === true;
  private shownAt = Date.now();

  progress(text: string): void {
    if (Date.now() - this.shownAt < PROGRESS_EVERY_MS[this.isTerminal ? 'terminal' : 'log']) return;
    this.shownAt = Date.now();
    process.stderr.write(this.isTerminal ? CLEAR_LINE + text : `${text}\n`);
  }

  endProgress(): void {
    if (this.isTerminal) process.stderr.write(CLEAR_LINE);
  }

  /** Headers come from the file, so control characters, which could steer a terminal, are removed. */
  print(...lines: string[]): void {
    this.endProgress();
    for (const line of lines) process.stdout.write(`${line.replace(/\p{Cc}/gu, ' ')}\n`);
  }
}

export function progressText({ status, progress }: ImportDetailsDto): string {
  if (!progress) return status === 'analysing' ? 'Analysing the file' : 'Waiting for the server';
  const { phase, rows, share, secondsLeft } = progress;
  const left = secondsLeft === null ? '' : `, about ${Math.ceil(secondsLeft)} s left`;
  return `${phase}: ${rows} rows, ${Math.round(share * 100)}%${left}`;
}

/** Nobody looks at the preview of a scheduled import, so its log says where each column went. */
export function columnLines({ preview, mapping }: ImportDetailsDto): string[] {
  const { columns, combinations, extraColumns } = preview!;
  return columns.map(({ index, header }) => {
    const fields = new Set([
      ...Object.keys(mapping).filter((key) => Reflect.get(mapping, key) === index),
      ...combinations.flatMap((one) => (one.columns.includes(index) ? one.fields : [])),
      ...(extraColumns.includes(index) ? ['extra'] : []),
    ]);
    return `Column ${index + 1}${header && ` (${header})`}: ${[...fields].join(', ') || 'not imported'}`;
  });
}

export function noticeLines({ notices }: ImportDetailsDto): string[] {
  return notices.map(({ code, message }) => `Notice: ${message} (${code})`);
}

export function countLines(counts: ImportDetailsDto['counts']): string[] {
  const names = ['rows', 'created', 'updated', 'skipped', 'rejected', 'flagged', 'ignored'] as const;
  return names.map((name) => `${name}: ${counts[name]}`);
}
