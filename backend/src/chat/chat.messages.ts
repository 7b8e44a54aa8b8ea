import type { Localized } from '@kutuk/locale/language';

export const LABELS = {
  title: { tr: 'Sohbetin adı', en: 'The title' },
  question: { tr: 'Soru', en: 'The question' },
  openRecord: { tr: 'Açık kayıt', en: 'The open record' },
  vote: { tr: 'Oy', en: 'The vote' },
  comment: { tr: 'Yorum', en: 'The comment' },
  search: { tr: 'Aranan metin', en: 'The search text' },
} as const satisfies Record<string, Localized>;

export const CHAT_ERRORS = {
  interrupted: {
    tr: 'Yanıt tamamlanamadan kesildi. Kredi düşülmedi; soruyu yeniden sorabilirsiniz.',
    en: 'The answer was interrupted before its end. No credit was used; you can ask again.',
  },
  answerInProgress: {
    tr: 'Bu sohbette bir yanıt sürüyor. Bitmesini bekleyin ya da durdurun.',
    en: 'An answer is under way in this conversation. Wait for it, or stop it.',
  },
  tooManyAnswers: (max: number): Localized => ({
    tr: `Aynı anda en fazla ${max} yanıt alabilirsiniz. Birinin bitmesini bekleyin.`,
    en: `You can have at most ${max} answers under way. Wait for one to end.`,
  }),
  answerEnded: { tr: 'Bu yanıt sona erdi.', en: 'This answer has ended.' },
  invalidEventId: { tr: 'Bir olayın numarası olmalıdır', en: 'Must be the id of an event' },
  unknownTool: { tr: 'Böyle bir araç yok.', en: 'There is no such tool.' },
  unknownRef: {
    tr: 'Hangi kaydın kastedildiği anlaşılamadı.',
    en: 'No record has this ref. Find the resident first.',
  },
  sensitiveField: {
    tr: 'Asistan hassas alanları kullanamaz. Sakinler listesindeki filtreyi ya da raporları kullanın.',
    en: 'The assistant cannot use sensitive fields. Use the filter of the residents’ list, or a report.',
  },
  sensitiveList: {
    tr: 'Asistan, adı hassas bir bilgi içeren listeleri kullanamaz. Listeyi kendi sayfasından açın.',
    en: 'The assistant cannot use a list whose name is sensitive. Open the list on its own page.',
  },
  sameRecord: { tr: 'İki kayıt aynı', en: 'These are the same record' },
  nothingToChange: {
    tr: 'İstenen değerler zaten kayıtlı; değişecek bir şey yok.',
    en: 'These are the values already; nothing would change.',
  },
  proposalStale: {
    tr: 'Öneri hazırlandıktan sonra kayıt değişti ya da silindi. Hiçbir şey uygulanmadı; asistandan yeniden isteyin.',
    en: 'The record was changed or deleted after this was proposed. Nothing was applied; ask the assistant again.',
  },
  proposalExpired: {
    tr: 'Bu önerinin süresi doldu. Asistandan yeniden isteyin.',
    en: 'This proposal has expired. Ask the assistant again.',
  },
  proposalDecided: { tr: 'Bu öneri daha önce sonuçlandı.', en: 'This proposal has been decided already.' },
} as const;

/** Why a query was refused or failed. */
export const QUERY_ERRORS = {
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

/** The titles and headers of the tables that tools show. */
export const RESULT_TEXTS = {
  statistics: { tr: 'Kütük istatistikleri', en: 'Register statistics' },
  everyone: { tr: 'Tüm sakinler', en: 'All residents' },
  total: { tr: 'Toplam', en: 'Total' },
  group: { tr: 'Grup', en: 'Group' },
  count: { tr: 'Kişi Sayısı', en: 'Residents' },
  record: { tr: 'Kayıt', en: 'Record' },
  note: { tr: 'Not', en: 'Note' },
  search: { tr: 'Arama', en: 'Search' },
} as const satisfies Record<string, Localized>;

export const ACCESS_FILE = {
  title: { tr: 'Asistan sohbetleri', en: 'Conversations with the assistant' },
  date: { tr: 'Tarih', en: 'Date' },
  place: { tr: 'Geçtiği yer', en: 'Mentioned in' },
  chat: { tr: 'Sohbet', en: 'A conversation' },
  log: { tr: 'Sorgu geçmişi', en: 'The query log' },
  vote: { tr: 'Geri bildirim', en: 'Feedback' },
};
