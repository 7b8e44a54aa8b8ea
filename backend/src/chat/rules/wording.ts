import { formatNumber, type Language, type Localized } from '@kutuk/locale/language';
import { describeFilter, GROUPING_LABELS, type Question } from '../../questions/index.js';
import type { ShownResult } from '../queries/query.schemas.js';

const EXAMPLES: Localized = {
  tr: "- Ankara'da kaç kadın var?\n- İlçelere göre kadın sayısı\n- 65 yaş üstü erkekleri listele",
  en: '- How many women live in Ankara?\n- Number of women by district\n- List men over 65',
};

/** Answers are Markdown, in which typed words and stored values must stay plain text. */
function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#]/g, '\\$&');
}

function residents(count: number, language: Language): string {
  const noun = { tr: 'sakin', en: count === 1 ? 'resident' : 'residents' };
  return `**${formatNumber(count, language)}** ${noun[language]}`;
}

const selectsEveryone = ({ filter }: Question): boolean => 'all' in filter && filter.all.length === 0;

export function wordHelp(language: Language): string {
  const opening = {
    tr: 'Kütükteki sakinleri sayabilir, listeleyebilir ve gruplara ayırabilirim. Örneğin:',
    en: 'I can count, list and group the residents in the register. For example:',
  };
  return `${opening[language]}\n\n${EXAMPLES[language]}`;
}

export function wordNotUnderstood(question: Question, language: Language): string {
  const words = question.notUnderstood.map((word) => `“${plain(word)}”`).join(', ');
  const opening = {
    tr: `Sorunun şu kısmını anlayamadım: ${words}. Yanlış olabileceği için bir sonuç vermiyorum.`,
    en: `I did not understand this part: ${words}. A result could be wrong, so I am giving none.`,
  };
  if (selectsEveryone(question)) return `${opening[language]}\n\n${wordHelp(language)}`;
  const understood = plain(describeFilter(question.filter, language));
  const closing = {
    tr: `Anladığım kısım: ${understood}. Soruyu başka sözcüklerle ya da o kısım olmadan sorabilirsiniz.`,
    en: `What I did understand: ${understood}. You can ask in other words, or without that part.`,
  };
  return `${opening[language]}\n\n${closing[language]}`;
}

export function wordTotal(question: Question, total: number, language: Language): string {
  const many = residents(total, language);
  if (selectsEveryone(question))
    return { tr: `Kütükte ${many} var.`, en: `The register holds ${many}.` }[language];
  const criteria = plain(describeFilter(question.filter, language));
  return {
    tr: `Bu ölçüte uyan ${many} var (${criteria}).`,
    en: `${many} ${total === 1 ? 'matches' : 'match'} (${criteria}).`,
  }[language];
}

export function wordFound(total: number, language: Language): string {
  const many = residents(total, language);
  return { tr: `Bu numarayla ${many} bulundu.`, en: `That number finds ${many}.` }[language];
}

/** What the table above the answer holds, where that needs saying. */
export function wordTable(
  { groupBy }: Question,
  { rows, truncated }: ShownResult,
  language: Language,
): string {
  const groups = groupBy.map((grouping) => GROUPING_LABELS[grouping][language]).join(', ');
  const grouped = { tr: ` Dağılımı tabloda (${groups}).`, en: ` The table breaks them down (${groups}).` };
  const cut = {
    tr: ` İlk ${rows.length} satır gösteriliyor.`,
    en: ` The first ${rows.length} rows are shown.`,
  };
  return (groups && rows.length > 0 ? grouped[language] : '') + (truncated ? cut[language] : '');
}
