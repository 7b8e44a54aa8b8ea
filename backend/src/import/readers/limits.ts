export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 500 * MEGABYTE,
  rows: 2_000_000,
  columns: 200,
  cellLength: 10_000,
  unpackedBytes: 1024 * MEGABYTE,
  /** A workbook's table of texts is the one part of it that must be held in memory. */
  sharedTextBytes: 256 * MEGABYTE,
  /** A file of the old Excel format is held in memory. */
  xlsBytes: 50 * MEGABYTE,
} as const;
