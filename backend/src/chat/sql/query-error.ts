import type { Localized } from '@kutuk/locale/language';

const HEADLINES = {
  syntax: { tr: 'Sorgu okunamadı.', en: 'The query could not be parsed.' },
  statement: { tr: 'Yalnızca tek bir SELECT çalıştırılabilir.', en: 'Only one SELECT can be run.' },
  construct: {
    tr: 'Sorguda izin verilmeyen bir yapı var.',
    en: 'The query uses something that is not allowed.',
  },
  function: {
    tr: 'Sorguda izin verilmeyen bir işlev var.',
    en: 'The query calls a function that is not allowed.',
  },
  relation: { tr: 'Yalnızca citizens tablosu okunabilir.', en: 'Only citizens can be read.' },
  column: { tr: 'Sorguda bilinmeyen bir sütun var.', en: 'The query names an unknown column.' },
  size: {
    tr: 'Sorgu ya da ürettiği değerler çok büyük.',
    en: 'The query, or a value that it makes, is too large.',
  },
  cost: { tr: 'Sorgu çok ağır olduğu için çalıştırılmadı.', en: 'The query is too costly to run.' },
  timeout: { tr: 'Sorgu süre sınırını aştı.', en: 'The query ran out of time.' },
  database: { tr: 'Sorgu çalıştırılamadı.', en: 'The query failed.' },
} satisfies Record<string, Localized>;

export type QueryErrorReason = keyof typeof HEADLINES;

/** Why a query was refused or failed. `detail` may quote the query, and never quotes a stored value. */
export class QueryError extends Error {
  constructor(
    readonly reason: QueryErrorReason,
    readonly detail = '',
  ) {
    super(reason);
  }

  get headline(): Localized {
    return HEADLINES[this.reason];
  }
}
