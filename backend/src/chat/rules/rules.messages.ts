// The sentences of an answer that the rules give without a model, in Markdown. Their arguments are escaped already.
// No Turkish suffix follows a number or a name, because its form would depend on how that is pronounced.
import { formatNumber, type Localized } from '@kutuk/locale/language';
import type { Measure } from '../../query/index.js';

export type Counted = 'records' | 'residents' | 'active' | 'households';

const NOUNS: Record<Counted, Localized> = {
  records: { tr: 'kayıt', en: 'record' },
  residents: { tr: 'sakin', en: 'resident' },
  active: { tr: 'aktif sakin', en: 'active resident' },
  households: { tr: 'hane', en: 'household' },
};

/** `mark` is Markdown that goes round the number. */
export function amountOf(count: number, counted: Counted, mark = '**'): Localized {
  return {
    tr: `${mark}${formatNumber(count, 'tr')}${mark} ${NOUNS[counted].tr}`,
    en: `${mark}${formatNumber(count, 'en')}${mark} ${NOUNS[counted].en}${count === 1 ? '' : 's'}`,
  };
}

/** What a measure is called in a sentence. `%` stands for its field, or for those whom a share counts. */
export const FIGURE_NAMES: Record<Measure['fn'], Localized> = {
  count: { tr: 'Kişi sayısı', en: 'The number of residents' },
  distinct: { tr: 'Farklı % sayısı', en: 'The number of different values of %' },
  sum: { tr: '% toplamı', en: 'The total of %' },
  mean: { tr: '% ortalaması', en: 'The mean of %' },
  median: { tr: '% ortancası', en: 'The median of %' },
  min: { tr: 'En düşük %', en: 'The lowest %' },
  max: { tr: 'En yüksek %', en: 'The highest %' },
  share: { tr: '“%” oranı', en: 'The share of “%”' },
};
export const HOUSEHOLD_COUNT: Localized = { tr: 'Hane sayısı', en: 'The number of households' };

export const SUPERLATIVES = {
  oldest: { tr: 'En yaşlı', en: 'The oldest' },
  youngest: { tr: 'En genç', en: 'The youngest' },
  byField: (label: string, isHighest: boolean): Localized => ({
    tr: `${label} değeri en ${isHighest ? 'yüksek' : 'düşük'} olan`,
    en: `With the ${isHighest ? 'highest' : 'lowest'} ${label}`,
  }),
} as const;

export const ANSWERS = {
  everyone: (amount: Localized): Localized => ({
    tr: `Kütükte ${amount.tr} var.`,
    en: `The register holds ${amount.en}.`,
  }),
  matching: (amount: Localized, isOne: boolean, criteria: string): Localized => ({
    tr: `Bu ölçüte uyan ${amount.tr} var (${criteria}).`,
    en: `${amount.en} ${isOne ? 'matches' : 'match'} (${criteria}).`,
  }),
  firstOnes: (amount: Localized): Localized => ({
    tr: `İlk ${amount.tr} tabloda.`,
    en: `The table has the first ${amount.en}.`,
  }),
  foundByNumber: (amount: Localized): Localized => ({
    tr: `Bu numarayla ${amount.tr} bulundu.`,
    en: `That number finds ${amount.en}.`,
  }),
  figure: (name: string, value: string): Localized => ({
    tr: `${name} **${value}**`,
    en: `${name} is **${value}**`,
  }),
  among: (amount: Localized): Localized => ({ tr: `${amount.tr} içinde`, en: `among ${amount.en}` }),
  part: (count: string, amount: Localized): Localized => ({
    tr: `${amount.tr} içinde ${count} kişi`,
    en: `${count} of ${amount.en}`,
  }),
  ranked: (name: string, kind: string, isHighest: boolean, groups: string): Localized => ({
    tr: `${name} en ${isHighest ? 'yüksek' : 'düşük'} olan ${kind}: ${groups}.`,
    en: `${name} is ${isHighest ? 'highest' : 'lowest'} for this ${kind}: ${groups}.`,
  }),
  ahead: (name: string, leader: string, figures: string): Localized => ({
    tr: `${name} bakımından **${leader}** önde: ${figures}.`,
    en: `${name} is highest for **${leader}**: ${figures}.`,
  }),
  level: (name: string, figures: string): Localized => ({
    tr: `${name} eşit: ${figures}.`,
    en: `${name} is the same: ${figures}.`,
  }),
  difference: (value: string): Localized => ({
    tr: `Aradaki fark ${value}.`,
    en: `The difference is ${value}.`,
  }),
  passing: (count: string, kind: string, groups: string): Localized => ({
    tr: `Koşulu sağlayan **${count}** ${kind} var${groups && `: ${groups}`}.`,
    en: `By ${kind}, **${count}** meet the condition${groups && `: ${groups}`}.`,
  }),
  grouped: (groups: string): Localized => ({
    tr: `Dağılımı tabloda (${groups}).`,
    en: `The table breaks that down (${groups}).`,
  }),
  whichPerson: (count: number): Localized => ({
    tr: `Bu adla **${formatNumber(count, 'tr')}** kişi var. Hangisini soruyorsunuz? Mahallesini ya da doğum yılını yazın.`,
    en: `**${formatNumber(count, 'en')}** people have that name. Which do you mean? Give the neighbourhood or the year of birth.`,
  }),
  noSuchPerson: (criteria: string): Localized => ({
    tr: `Kütükte böyle bir kişi yok (${criteria}).`,
    en: `The register has no such person (${criteria}).`,
  }),
  empty: { tr: 'kayıtlı değil', en: 'not recorded' },
  livesWith: (name: string, others: string): Localized => ({
    tr: `**${name}** şu kişilerle aynı hanede: ${others}.`,
    en: `**${name}** shares a household with ${others}.`,
  }),
  livesAlone: (name: string): Localized => ({
    tr: `**${name}** adlı kişinin hanesinde başka aktif sakin yok.`,
    en: `No other active resident is in the household of **${name}**.`,
  }),
  householdOf: (name: string): Localized => ({ tr: `Hane: ${name}`, en: `Household of ${name}` }),
  householdUnknown: (name: string): Localized => ({
    tr: `**${name}** için hane bilgisi yok.`,
    en: `The register does not hold a household for **${name}**.`,
  }),
} as const;

/** What follows an answer's first sentence. */
export const NOTES = {
  activeOnly: {
    tr: 'Taşınanlar ve vefat edenler sayılmadı.',
    en: 'Those who have moved or died are not counted.',
  },
  knownOnly: { tr: 'Değeri bilinmeyenler hesaba katılmadı.', en: 'Unknown values do not enter the figure.' },
  inherited: {
    tr: 'Önceki sorunun koşulları korundu.',
    en: 'The conditions of the last question were kept.',
  },
  unknownHouseholds: (count: number): Localized => ({
    tr: `Hanesi bilinmeyenler bu sonucun dışında (${formatNumber(count, 'tr')} kişi).`,
    en: `The result is without those whose household is unknown (${formatNumber(count, 'en')}).`,
  }),
  nowhere: (criterion: string): Localized => ({
    tr: `Kütüğün tamamında “${criterion}” koşuluna uyan kayıt yok; yazımını denetleyin.`,
    en: `No record in the whole register has “${criterion}”, so check its spelling.`,
  }),
  truncated: (rows: number): Localized => ({
    tr: `İlk ${rows} satır gösteriliyor.`,
    en: `The first ${rows} rows are shown.`,
  }),
} as const;

export const REFUSALS = {
  help: {
    tr: 'Sakinleri sayabilir, listeleyebilir, karşılaştırabilir; ortalama ve oran hesaplayabilirim. Örneğin:',
    en: 'I can count, list and compare the residents, and work out averages and shares. For example:',
  },
  tooLong: (max: number): Localized => ({
    tr: `Bu soru çok uzun. En fazla ${max} karakterlik tek bir cümleyle sorun.`,
    en: `This question is too long. Ask it in one sentence of at most ${max} characters.`,
  }),
  notUnderstood: (words: string): Localized => ({
    tr: `Sorunun şu kısmını anlayamadım: ${words}. Yanlış olabileceği için bir sonuç vermiyorum.`,
    en: `I did not understand this part: ${words}. A result could be wrong, so I am giving none.`,
  }),
  understood: (criteria: string): Localized => ({
    tr: `Anladığım kısım: ${criteria}.`,
    en: `What I did understand: ${criteria}.`,
  }),
  notRecorded: (labels: string): Localized => ({
    tr: `Kütükte hiç kimse için ${labels} bilgisi yok, bu yüzden bu soruyu yanıtlayamıyorum.`,
    en: `${labels} is not recorded for anyone, so I cannot answer this.`,
  }),
  instead: { tr: 'Şunları yanıtlayabilirim:', en: 'I can answer these:' },
} as const;

/** Questions that the rules answer for any register. The first two are offered when no other is closer. */
export const EXAMPLES: readonly Localized[] = [
  { tr: 'Kaç kadın var?', en: 'How many women are there?' },
  { tr: 'En kalabalık mahalle hangisi?', en: 'Which neighbourhood has the most residents?' },
  { tr: 'Yaş ortalaması kaç?', en: 'What is the average age?' },
  { tr: 'Kadınların oranı yüzde kaç?', en: 'What percentage of residents are women?' },
  { tr: 'En yaşlı sakin kim?', en: 'Who is the oldest resident?' },
  { tr: 'Mahallelere göre nüfus', en: 'Population by neighbourhood' },
  { tr: 'Bu ay doğum günü olanları listele', en: 'List the birthdays this month' },
  { tr: 'Telefonu olmayanları listele', en: 'List the people with no phone' },
];
