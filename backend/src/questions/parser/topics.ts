// Questions about the product, and about the state of the register. These are no queries of residents.
import { foldedWords } from '@kutuk/locale/text';
import { parseQuestion } from './parse-question.js';

/** What people ask how to do, as patterns over folded words. The first that matches wins. */
const TASKS = {
  undoImport: /(?:aktarma|yukleme)\w* (?:\w+ )?geri al|undo (?:\w+ )?import/,
  restore: /geri (?:getir|yukle)|silinen|silinmis|cop kutu|\brestore|undelete|deleted|\bthe bin\b/,
  export: /disa aktar|disari aktar|excel ?e (?:\w+ )?(?:aktar|dok|cevir|at)|\bindir|\bexport|download/,
  import: /ice aktar|iceri aktar|\byukle|excel ?den|\bimport|upload/,
  duplicates: /mukerrer|cift kayit|yinelenen|birlestir|duplicate|\bmerge/,
  anomalies: /veri sorun|veri kalite|hatali|hatalar|anomal|data (?:problem|quality)|errors/,
  print: /yazdir|cikti|etiket|\bprint|labels/,
  password: /sifre|parola|password|\bdil(?:i|ini)?\b|language|iki adimli|two factor/,
  staff: /personel|kullanici|\byetki|davet|\bstaff|\buser|colleague|invite|permission/,
  privacy: /kvkk|kalici (?:olarak )?sil|unutulma|\berase|erasure|gdpr/,
  audit: /denetim|kim degistir|\baudit|who changed/,
  fields:
    /\balan(?:i|lar\w*)? (?:\w+ )?(?:ekle|tanimla|olustur|ac)|ozel alan|sutun (?:\w+ )?ekle|\bfields?\b|column/,
  reports: /\brapor|grafik|\breport|\bchart/,
  lists: /\bliste(?:ye|yi|den|si\w*)?\b|\blists?\b/,
  households: /\bhane|household/,
  bulkEdit: /\btoplu|\bbulk|many at once/,
  delete: /\bsil(?:e|i|m|\b)|\bdelete|\bremove/,
  edit: /duzelt|duzenle|degistir|guncelle|\bedit|\bchange|\bupdate|\bcorrect/,
  add: /\bekle|kaydet|kayded|yeni (?:kayit|kisi|sakin)|kayit (?:\w+ )?(?:ac|yap|gir|olustur)|\badd\b|\bregister a|\bcreate/,
  search: /\bara(?:r|y|m|n)|\bbul(?:u|a|m)|filtre|\bsearch|\bfind|\bfilter/,
} as const;
export type Task = keyof typeof TASKS;

const ASKS_HOW =
  /\b(?:nasil|nereden|nerden)\b(?! dagil)|\bne yapma(?:liyim|m)|\bnere?de\b.*(?:bilirim|[iu]r[iu]m)\b|\b(?:how|where) (?:do|can|should|would) (?:i|we|you|one)\b|\bhow to\b/;

export function taskAskedIn(text: string): Task | undefined {
  const words = foldedWords(text).join(' ');
  return ASKS_HOW.test(words)
    ? (Object.keys(TASKS) as Task[]).find((task) => TASKS[task].test(words))
    : undefined;
}

const STATES = {
  duplicates:
    /(?:(?:olasi|muhtemel|bekleyen|incelenecek|possible|likely|potential) )?(?:(?:mukerrer|yinelenen|tekrar eden|tekrarlanan|kopya|duplicate)\w*|cift kay\w*)(?: (?:cift\w*|pairs))?/,
  anomalies:
    /veri(?:ler\w*)? (?:sorun|kalite|hata)\w*(?: (?:puan|skor)\w*)?(?: nasil)?|\b(?:hatali|sorunlu|anomal\w*)|data (?:problems?|quality(?: score)?|errors?|issues?)|(?:with |have )?(?:problems|errors)/,
  bin: /cop kutusu\w*|silinmis\w*|silinen\w*|silindi|in the (?:recycle )?(?:bin|trash)|deleted/,
} as const;
export type State = keyof typeof STATES;

/** The counts are of the whole register, so a question with any condition of its own is not one of these. */
export function stateAskedIn(text: string): State | undefined {
  const words = foldedWords(text).join(' ');
  return (Object.keys(STATES) as State[]).find((state) => {
    if (!STATES[state].test(words)) return false;
    const { notUnderstood, request } = parseQuestion(words.replace(STATES[state], ' '));
    const parts = request && [request.conditions, request.groupBy, request.columns, request.measures];
    return notUnderstood.length === 0 && parts?.flat().length === 0;
  });
}
