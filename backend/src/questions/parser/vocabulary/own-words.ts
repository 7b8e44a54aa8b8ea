import { fold, foldedWords } from '@kutuk/locale/text';
import type { Catalogue, FieldType, OwnField } from '../../../catalogue/index.js';
import { isOneOf } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import type { Meaning } from '../term.js';
import { type Entry, sense } from './entry.js';

const TAGS: Record<FieldType, string> = {
  text: 'valued groupable',
  number: 'measurable groupable',
  date: 'dated',
  boolean: 'yesNo groupable',
  choice: 'groupable',
  choices: 'groupable several',
};

/** These end a label without saying what it is about, so "Yardım Türü" is also called "yardım". */
const KINDS_OF_VALUE =
  /^(?:turu|turleri|tipi|cesidi|durumu|tarihi|orani|miktari|tutari|bilgisi|derecesi|duzeyi)$/;

/** The folded words of a label, without a unit in brackets or the particle of "Kirada mı?". */
function wordsOf(label: string): string[] {
  const text = foldedWords(label.replace(/(?<=\S\s*)\(.*\)/, '')).join(' ');
  return text.replace(/(?: var)? m[iu]$/, '').split(' ');
}

/** A compound loses its possessive before a plural: "yardım türü", but "yardım türleri". */
function spellingsOf(words: readonly string[]): string[] {
  const whole = words.join(' ');
  return words.length > 1 && /\w{3}[iu]$/.test(whole)
    ? [whole, whole.replace(/(?<=[aeiu])s[iu]$|[iu]$/, '')]
    : [whole];
}

const entries = (tags: string, spellings: readonly string[], meaning: Meaning): Entry[] =>
  sense(tags, spellings.map((spelling) => `${spelling}-`).join(), '', meaning);

/** Other names that people give a field. They count only if no label, choice or other field has them too. */
function nicknamesOf({ label, type }: OwnField): string[] {
  const words = wordsOf(label);
  const topic = words.length > 1 && KINDS_OF_VALUE.test(words.at(-1)!) ? words.slice(0, -1) : words;
  const name = topic.join(' ');
  const names = topic === words ? [] : [name];
  // "Aylık Gelir" is "gelir".
  if (type === 'number' && topic.length > 1) names.push(topic.at(-1)!);
  // "Başvuru Tarihi" is when somebody applied: "başvuranlar", "başvuru yapanlar".
  if (type === 'date') {
    const verb = name.replace(/m[ae]$|[iu]$/, '');
    names.push(...['an', 'en', 'mus', 'mis', 'du', 'di'].map((ending) => verb + ending));
    names.push(
      ...['yapan', 'yapmis', 'yapti', 'yapilan', 'yapildi', 'eden'].map((does) => `${name} ${does}`),
    );
  }
  // "Kirada" describes a "kiracı", whose "kira durumu" it is.
  const noun = /^(\w{3,})(?:[dt][ae]|l[iu])$/.exec(name)?.[1];
  if (type === 'boolean') names.push(`${noun ?? name} durum`, `${name} olma durum`);
  if (type === 'boolean' && noun && /[ae]$/.test(name)) names.push(`${noun}ci`);
  return names;
}

function fieldEntries(field: OwnField, spellings: readonly string[], more: Meaning = {}): Entry[] {
  const groupings = field.type === 'date' ? undefined : [field.key];
  return entries(`field own closed ${TAGS[field.type]}`, spellings, { field: field.key, groupings, ...more });
}

function ownFieldEntries(fields: readonly OwnField[], mayOccur: (label: string) => boolean): Entry[] {
  const choices = new Map<string, Record<string, string>>();
  for (const { key, choices: ofField } of fields) {
    for (const { label } of ofField.filter((choice) => mayOccur(choice.label))) {
      for (const spelling of spellingsOf(foldedWords(label)))
        choices.set(spelling, { ...choices.get(spelling), [key]: label });
    }
  }
  const labels = fields.map(({ label }) => spellingsOf(wordsOf(label)));
  const nicknames = fields.map(nicknamesOf);
  const names = [...labels.flat(), ...nicknames.flat()];
  const isUnique = (name: string): boolean => names.indexOf(name) === names.lastIndexOf(name);
  return [
    ...[...choices].flatMap(([spelling, named]) => entries('choice', [spelling], { choices: named })),
    ...fields.flatMap((field, index) => {
      const others = nicknames[index]!.filter((name) => isUnique(name) && !choices.has(name));
      const isShared = (name: string): boolean =>
        labels.some((own, at) => at !== index && own.includes(name));
      // Labels that differ only in their brackets must be typed whole.
      const own = labels[index]!.some(isShared) ? [foldedWords(field.label).join(' ')] : labels[index]!;
      return [
        ...fieldEntries(field, own),
        ...fieldEntries(field, others, { readAs: READ_AS.field(field.label) }),
      ];
    }),
  ];
}

/** "Ramazan Kolisi listesindekiler" */
function listEntries(catalogue: Catalogue): Entry[] {
  return (catalogue.find('list')?.choices ?? []).flatMap(({ value, label }) => {
    const name = foldedWords(label.tr)
      .join(' ')
      .replace(/ (?:listesi|list)$/, '');
    const meaning = { filter: isOneOf('list', [value]) };
    const [turkish, english] = [`${name} listesi-, ${name} listede-`, `${name} list, list called ${name}`];
    return [
      ...sense('preset several closed', turkish, english, meaning),
      ...(name.includes(' ') ? entries('preset several closed', [name], meaning) : []),
    ];
  });
}

/** The words for the municipality's own fields, choices and lists. Of the choices, only those that the text may name. */
export function ownWords(catalogue: Catalogue, text: string): Entry[] {
  const typed = fold(text);
  const mayOccur = (label: string): boolean => typed.includes(foldedWords(label)[0]?.slice(0, 2) ?? '\n');
  const fields = catalogue.fields.flatMap(({ own }) => own ?? []);
  return [...ownFieldEntries(fields, mayOccur), ...listEntries(catalogue)];
}
