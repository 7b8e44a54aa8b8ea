import { foldedWords } from '@kutuk/locale/text';

interface Category {
  header: RegExp;
  value?: RegExp;
}

/** The special categories of KVKK art. 6 and GDPR art. 9 and 10. Patterns match folded words. */
const SPECIAL_CATEGORIES = {
  religion: {
    header: /\b(din|dini|mezhep|mezhebi|inanc|inanci|religion|religious|faith|sect|denomination)\b/,
    value:
      /^(islam|musluman|muslim|hristiyan|hiristiyan|christian|musevi|yahudi|jewish|alevi|sunni|hanefi|safii|ateist)$/,
  },
  health: {
    header:
      /\b(saglik|hastali[kg]\w*|hasta|engel\w*|ozur\w*|kronik|tani|tanisi|teshis\w*|ilac\w*|kan ?grubu|gebe\w*|hamile\w*|alerji\w*|health|medical|disease|illness|diagnosis|disabilit\w+|disabled|blood|medication|pregnan\w+)\b/,
    value: /^(a|b|ab|0|o) ?rh\b|\b(diyabet|kanser|tansiyon|astim|koah|engelli|diabetes|cancer|asthma)\b/,
  },
  ethnicity: {
    header:
      /\b(irk|irki|etnik|etnisite|koken|kokeni|milliyet\w*|ana ?dil\w*|race|racial|ethnic\w*|mother tongue)\b/,
    value: /^(kurt kokenli|zaza|cerkes|cerkez|laz|roman|ermeni|rum|suryani|bosnak|kurdish|armenian|roma)$/,
  },
  politics: {
    header: /\b(siyasi|parti|partisi|oy tercihi|political|party)\b/,
  },
  membership: {
    header: /\b(sendika\w*|derne[kg]\w*|vakif|vakfi|union)\b/,
  },
  convictions: {
    header: /\b(sabika\w*|adli sicil\w*|mahkum\w*|hukumlu\w*|criminal|convictions?)\b/,
  },
  biometrics: {
    header: /\b(biyometri\w*|parmak izi|genetik|dna|biometric\w*|fingerprints?|genetic)\b/,
  },
  sexLife: {
    header: /\b(cinsel|sexual|sexuality)\b/,
  },
} satisfies Record<string, Category>;
export type SpecialCategory = keyof typeof SPECIAL_CATEGORIES;

/** The category that a column seems to hold, from its header's folded words and some of its cells. */
export function specialCategoryIn(
  headerWords: readonly string[],
  values: readonly string[],
): SpecialCategory | null {
  const title = headerWords.join(' ');
  const texts = values.map((value) => foldedWords(value.slice(0, 200)).join(' '));
  const found = Object.entries<Category>(SPECIAL_CATEGORIES).find(
    ([, category]) =>
      category.header.test(title) ||
      texts.filter((text) => category.value?.test(text)).length > texts.length / 5,
  );
  return (found?.[0] as SpecialCategory | undefined) ?? null;
}
