import type { Localized } from '@kutuk/locale/language';
import { FILE_KINDS } from './readers.messages.js';

const SIGNATURE_BYTES = 48;

/** What people upload by mistake, by its first bytes in hexadecimal. */
const BINARY_FILES: [RegExp, Localized][] = [
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a)/, FILE_KINDS.picture],
  [/^(255044462d|25215053)/, FILE_KINDS.pdf],
  [/^7b5c727466/, FILE_KINDS.rtf],
  [/^(1f8b|526172211a07|377abcaf271c)/, FILE_KINDS.archive],
  // SQLite and Access.
  [/^(53514c69746520666f726d6174|000100005374616e64617264)/, FILE_KINDS.database],
  // dBASE has no mark. It starts with a version, a date, a count of records and two lengths, and then zeros.
  [/^(0[2-5]|3[0-2]|[468c][3bce]|e5|f[5b])..0[\da-c][01].{7}00.{8}0000/, FILE_KINDS.database],
];

/** Text formats whose lines would otherwise be read as rows. */
const TEXT_FILES: [RegExp, Localized][] = [
  [/^\s*(\[\s*[{[]|\{\s*")/, FILE_KINDS.json],
  [/^MIME-Version:/i, FILE_KINDS.webArchive],
  [/^\s*(BEGIN:VCARD|(version: 1\s+)?dn::? \S+=)/i, FILE_KINDS.contacts],
  [/^\s*BEGIN:VCALENDAR/i, FILE_KINDS.calendar],
  [
    /^((From|To|Subject|Date|Received|Return-Path|Delivered-To|Message-ID|X-[\w-]+): .*\r?\n([ \t].*\r?\n)*){3}/,
    FILE_KINDS.email,
  ],
  [/^(ID;P.*\r?\n[A-Z]{1,2};[A-Z]|TABLE\r?\n0,1\r?\n)/, FILE_KINDS.interchange],
  [/^(CREATE TABLE|INSERT INTO) \S+\s*(\(|VALUES)/im, FILE_KINDS.sql],
];

export function otherBinaryFile(head: Buffer): Localized | undefined {
  const signature = head.toString('hex', 0, SIGNATURE_BYTES);
  return BINARY_FILES.find(([pattern]) => pattern.test(signature))?.[1];
}

export function otherTextFile(head: string): Localized | undefined {
  const start = head.slice(0, 4096);
  return TEXT_FILES.find(([pattern]) => pattern.test(start))?.[1];
}
