// The patterns match folded words.
import { fold } from '@kutuk/locale/text';
import { anyWord } from './lexicon/word-set.js';
import type { Term } from './terms.js';

const NAME_LABEL = anyWord('(?:soy)?(?:ad|isim|adini|adi|ismi|ismini) sayin named? called surname mrs? ms');
const NAME_DESCRIBED = anyWord('(?:soy)?(?:adli|adinda|adindaki|isimli|isminde|ismindeki)');
const RELATIVE = anyWord(
  'annesi babasi esi kizi oglu kardesi torunu komsusu mother father wife husband son daughter',
);
const TITLE = anyWord(`
  bey(?:in|e|i|den|le)? hanim.* (?:teyze|amca|dede|nine|abla|abi|dayi|hoca|efendi)(?:nin|y[aeiu]|d[ae]n|yl[ae])?
`);
/** What is asked or told about one person. */
const ABOUT_A_PERSON = anyWord(`
  kim kimdir nerede nereli ailesi.* oglu kizi annesi.* babasi.* esi esinin kaydi kaydin.* telefonu.* adresi.* dosyasi.*
  numarasi.* kayitli vefat oldu tasindi tasinmis
`);
const NEW_RECORD = anyWord(
  'kayit ac ekle olustur kaydet vatandas sakin kisi gelen aile add create resident record',
);
const ASKS_FOR_PERSON = anyWord('is find add open register for of about');

const PLACE_FOLLOWS = anyWord('in from at');
const PLACE_PRECEDES = anyWord(`
  il ili ilin.* ilce.* iller.* bolge.* region mah mh mahalle.* koy(?:u.*|ler.*)? semt.* belde.* nufus.* dogumlu.* province
  district neighbou?rhoods? population
`);
const PLACE_SUFFIX = /^(?:n?[dt][ae]|l[iu])/;
const CALENDAR = anyWord('nisan eylul ekim kasim ocak mart aralik cuma ramazan bayram april may june august');
const TIME_UNIT = anyWord('ay ayi.* aylari.* gun gunu.* \\d+ sonu.* basi.* itibari.*');

/** The ending of a compound's last noun. The endings -ci, -li and -oğlu look like it, but make family names. */
const POSSESSIVE = /..(?<![cl]|^m|[^n][dt](?=.$))[iu](?:n[dt][ae](?:n|ki)?|n[aeiu]|n[iu]n)?$/;
const LONGEST_TITLE = 4;

export const matches = (term: Term | undefined, cue: RegExp): boolean =>
  term !== undefined && cue.test(term.word.folded);

/** Whether a word follows the one before it with only spaces, or a colon and quotes, between them. */
export const adjoins = (term: Term | undefined): term is Term =>
  term !== undefined && (term.word.gap === ' ' || /^[ \t]*[:=_-]?[ \t"'“‘*]*$/.test(term.word.gap));

/** What the neighbours of one word say about it. */
export class Surroundings {
  private readonly term: Term;
  private readonly before?: Term;
  private readonly after?: Term;

  constructor(
    private readonly terms: readonly Term[],
    private readonly index: number,
  ) {
    this.term = terms[index]!;
    this.before = adjoins(this.term) ? terms[index - 1] : undefined;
    this.after = adjoins(terms[index + 1]) ? terms[index + 1] : undefined;
  }

  /** It is called a name in so many words: "soyadı …", "… adında". */
  get isCalledName(): boolean {
    const label = this.before?.word.folded === 'is' ? this.terms[this.index - 2] : this.before;
    return matches(label, NAME_LABEL) || matches(this.after, NAME_DESCRIBED);
  }

  /** It stands where a name would: "annesi …", "… hanım", "yeni kayıt: …". */
  get isInPlaceOfName(): boolean {
    const opensRecord = matches(this.before, NEW_RECORD) && this.term.word.gap.includes(':');
    return opensRecord || matches(this.before, RELATIVE) || matches(this.after, TITLE);
  }

  get isSpokenOfAsPerson(): boolean {
    const [next, second] = [this.after, this.terms[this.index + 2]];
    const isAskedAge = next?.word.folded === 'kac' && matches(second, /^yas/);
    const isOwner = this.term.word.hasApostrophe && /^(?:s|n?[iu]n|y?[ae])$/.test(this.term.suffix);
    return isAskedAge || matches(next, ABOUT_A_PERSON) || (isOwner && !this.term.place);
  }

  get followsRequest(): boolean {
    return matches(this.before, ASKS_FOR_PERSON);
  }

  get isBeforeKindOfPlace(): boolean {
    return matches(this.after, PLACE_PRECEDES);
  }

  get isUsedAsPlace(): boolean {
    return (
      PLACE_SUFFIX.test(this.term.suffix) || matches(this.before, PLACE_FOLLOWS) || this.isBeforeKindOfPlace
    );
  }

  /** Eylül, Nisan and Kasım are months as well as names. */
  get isUsedAsTime(): boolean {
    const { term, before, after, terms, index } = this;
    if (!CALENDAR.test(term.stem)) return false;
    const isAmongMonths = [-2, -1, 1, 2].some((step) => CALENDAR.test(terms[index + step]?.stem ?? ''));
    return (
      isAmongMonths || /^[dt][ae]/.test(term.suffix) || matches(before, /^\d+$/) || matches(after, TIME_UNIT)
    );
  }

  /** It qualifies the noun after it, as in "Ramazan kolisi". */
  get qualifiesNoun(): boolean {
    const { term, after } = this;
    if (term.suffix || !after || after.isLikelyName || after.kind === 'unknown') return false;
    return POSSESSIVE.test(after.word.folded);
  }

  /** It stands in the capitalised name of a thing, such as "Fen İşleri Müdürlüğü" or "Evde Bakım". */
  get isInTitle(): boolean {
    const { terms, index } = this;
    let last = index;
    while (last < index + LONGEST_TITLE && adjoins(terms[last + 1]) && terms[last + 1]!.word.isCapitalised)
      last++;
    const { word, kind, listedAs } = terms[last]!;
    const isAlone = last === index && !this.before?.word.isCapitalised;
    const isThing =
      POSSESSIVE.test(fold(word.head)) ||
      /l[iu]k$|l[ae]r$/.test(word.folded) ||
      (kind === 'register' && !listedAs);
    return !isAlone && isThing && kind !== 'unknown';
  }
}
