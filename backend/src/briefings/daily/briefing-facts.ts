import { formatNumber } from '@kutuk/locale/language';
import { firstToFix, type QualityFacts } from '../anomalies/quality-facts.js';
import { counted, sentences } from '../wording.js';

/** Counts alone. Even a district's name is left out, since a messy file can put anything in that column. */
export interface BriefingFacts extends QualityFacts {
  addedThisMonth: number;
  likelyDuplicatePairs: number;
  possibleDuplicatePairs: number;
}

function size({ language, records, addedThisMonth }: BriefingFacts): string {
  const [all, added] = [records, addedThisMonth].map((count) => formatNumber(count, language));
  if (addedThisMonth === 0) {
    return {
      tr: `Kütükte ${all} kayıt var; bu ay yeni kayıt eklenmedi.`,
      en: `The register holds ${counted(records, 'record')}, with none added this month.`,
    }[language];
  }
  const isAllNew = addedThisMonth === records;
  return {
    tr: `Kütükte ${all} kayıt var; ${isAllNew ? 'tamamı' : `${added} tanesi`} bu ay eklendi.`,
    en: `The register holds ${counted(records, 'record')}, ${isAllNew ? 'all' : `${added} of them`} added this month.`,
  }[language];
}

function quality({ language, recordsWithProblems, qualityScore }: BriefingFacts): string {
  const score = formatNumber(qualityScore ?? 0, language);
  if (recordsWithProblems === 0)
    return { tr: 'Düzeltilmesi gereken bir veri sorunu yok.', en: 'No data problem needs fixing.' }[language];
  return {
    tr: `Veri kalitesi puanı ${score}; ${formatNumber(recordsWithProblems, 'tr')} kayıtta en az bir sorun var.`,
    en: `The quality score is ${score}, with a problem in ${counted(recordsWithProblems, 'record')}.`,
  }[language];
}

function duplicates({
  language,
  likelyDuplicatePairs: likely,
  possibleDuplicatePairs: possible,
}: BriefingFacts): string {
  if (likely > 0) {
    return {
      tr: `Büyük olasılıkla aynı kişiye ait ${formatNumber(likely, 'tr')} kayıt çiftini inceleyip birleştirin.`,
      en: `Review and merge ${counted(likely, 'pair')} of records that very likely belong to one person.`,
    }[language];
  }
  if (possible > 0) {
    return {
      tr: `Aynı kişiye ait olabilecek ${formatNumber(possible, 'tr')} kayıt çiftini gözden geçirin.`,
      en: `Look over ${counted(possible, 'pair')} of records that may belong to one person.`,
    }[language];
  }
  return { tr: 'İnceleme bekleyen mükerrer kayıt yok.', en: 'No duplicate is waiting for review.' }[language];
}

export function describeRegister(facts: BriefingFacts): string {
  const { language, records, problems } = facts;
  if (records === 0) {
    return {
      tr: 'Kütükte henüz kayıt yok. Sakin listenizi İçe aktarma sayfasından yükleyin. Veri sorunları ve mükerrer kayıtlar, aktarmanın ardından burada özetlenir.',
      en: 'The register has no records yet. Upload your list of residents on the Import page. Data problems and duplicates will then be summed up here.',
    }[language];
  }
  return sentences(
    size(facts),
    quality(facts),
    problems[0] && firstToFix(problems[0], language),
    duplicates(facts),
  );
}
