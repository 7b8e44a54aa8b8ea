import type { Localized } from '@kutuk/locale/language';

type ReadErrorCode = 'malformed_file' | 'no_rows' | 'unsupported_format' | 'too_large' | 'invalid_option';

/** Why a file cannot be read. Its text names a line or a limit, and never quotes the file. */
export class ReadError extends Error {
  constructor(
    readonly code: ReadErrorCode,
    readonly text: Localized,
  ) {
    super(text.en);
    this.name = 'ReadError';
  }
}
