import { type Entry, sense } from './entry.js';

const UNITS = {
  tr: 'bir iki üç dört beş altı yedi sekiz dokuz'.split(' '),
  en: 'one two three four five six seven eight nine'.split(' '),
};
const TENS = {
  tr: 'on yirmi otuz kırk elli altmış yetmiş seksen doksan'.split(' '),
  en: 'ten twenty thirty forty fifty sixty seventy eighty ninety'.split(' '),
};
const TEENS = 'eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(' ');
const MONTHS = {
  tr: 'ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık'.split(' '),
  en: 'january february march april may june july august september october november december'.split(' '),
};

const NUMBERS: Entry[] = [
  ...UNITS.tr.map((word, index) =>
    sense('number units', `${word}-`, UNITS.en[index]!, { number: index + 1 }),
  ),
  ...TEENS.map((word, index) => sense('number', '', word, { number: index + 11 })),
  ...TENS.tr.flatMap((word, index) => {
    const [number, english] = [(index + 1) * 10, TENS.en[index]!];
    return [
      sense('number tens', `${word}-`, english, { number }),
      sense('number plural', '', index > 0 ? english.replace(/y$/, 'ies') : '', { number }),
      ...UNITS.tr.map((unit, units) =>
        sense('number', `${word}${unit}-`, '', { number: number + units + 1 }),
      ),
    ];
  }),
  sense('number hundred', 'yüz-', 'hundred', { number: 100 }),
  sense('number thousand', 'bin-', 'thousand', { number: 1000 }),
  sense('number thousand', 'milyon-', 'million', { number: 1_000_000 }),
  sense('currency closed', 'lira-, liralık, tl-, türk lirası-', 'liras, try, ₺'),
  sense('percent', 'yüzde', '%, percent, per cent'),
  sense('number', 'sıfır-', 'zero', { number: 0 }),
].flat();

const TIME: Entry[] = [
  ...MONTHS.tr.map((word, index) => {
    const english = MONTHS.en[index]!;
    return sense('month', `${word}-`, `${english}, ${english.slice(0, 3)}`, { month: index + 1 });
  }),
  sense('unit', 'saat-', 'hour, hours', { unit: 'hour' }),
  sense('unit', 'gün-', 'day, days', { unit: 'day' }),
  sense('unit', 'hafta-', 'week, weeks', { unit: 'week' }),
  sense('unit groupable', 'ay-', 'month, months', { unit: 'month', groupings: ['createdMonth'] }),
  sense('unit year groupable', 'yıl-, sene-', 'year, years, yrs', { unit: 'year', groupings: ['birthYear'] }),
  sense('dateWord', 'tarih-, dönem-', 'date, dates'),
  sense('age', '', 'old, olds, aged, of age, yo'),
  sense('current unit', 'bugün-', 'today', { unit: 'day' }),
  sense('previous unit', 'dün, dünden, dünkü', 'yesterday', { unit: 'day' }),
  sense('next unit', 'yarın-', 'tomorrow', { unit: 'day' }),
  sense('next unit', 'haftaya', '', { unit: 'week' }),
  sense('next unit', 'seneye', '', { unit: 'year' }),
  sense('next', 'gelecek, önümüzdeki', 'next, coming'),
  sense(
    'turns closed',
    `girecek-, giren-, giriyor-, girdi, girmiş-, olacak-, oluyor-, dolduracak-, dolduruyor-, basacak-, basan-,
     basıyor-, gelecek olan-`,
    'turn, turns, turning, turned, will turn, will be, will be turning, going to be, going to turn, reach, reaches, will reach, become, becomes',
  ),
  sense('turns', 'dolduran-', ''),
  sense('turning closed', 'reşit olacak-, reşit oluyor-', 'come of age, comes of age, coming of age', {
    number: 18,
  }),
  sense('current', 'bu, içinde bulunduğumuz', 'this'),
  sense('previous', 'geçen, geçtiğimiz, önceki', 'last, previous'),
  sense('recent', 'son', 'the last, past'),
  sense('ago', 'önce, evvel', 'ago'),
].flat();

const COMPARISONS: Entry[] = [
  sense(
    'higher',
    'büyük-, üstü-, üzeri-, yukarı-, yaşlı-, geçmiş-, geçen-, geçkin-, aşmış-, aşan-',
    'over, above, older, older than, up, upwards',
  ),
  sense(
    'lower',
    'küçük-, altı-, aşağı-, genç-, doldurmamış-, doldurmayan-, girmemiş-, basmamış-',
    'under, below, younger, younger than',
  ),
  sense(
    'higher notAge',
    'sonra-, sonraki-, fazla-, yüksek-, çok',
    'after, later, later than, more, more than, higher, higher than, exceeding, greater than, >',
  ),
  sense(
    'lower notAge',
    'önce-, önceki-, evvel, az, düşük-',
    'before, earlier, earlier than, prior to, pre, fewer, fewer than, lower, lower than, less, less than, <',
  ),
  sense(
    'atLeast',
    'en az',
    'at least, since, on or after, in or after, no younger than, no earlier than, >=, ≥',
  ),
  sense(
    'atMost',
    'en fazla, en çok',
    'at most, up to, until, till, on or before, in or before, no older than, no later than, no more than, <=, ≤',
  ),
  sense('ofAge', 'yaşlı-, genç-', 'older, older than, younger, younger than'),
  sense('onwards', 'itibaren, beri, bu yana, doldurmuş-, dolduran-', 'onwards, onward'),
  sense('upTo', 'kadar, dek, geçmeyen-, aşmayan-', ''),
  sense('between closed', '', 'between'),
  sense('among closed', 'arası-, aralığı-', 'range, inclusive'),
  sense('to closed', 'ila', 'to, into, through, until, till, up to'),
  sense('plus', '', 'plus, +'),
].flat();

export const QUANTITY_WORDS: Entry[] = [...NUMBERS, ...TIME, ...COMPARISONS];
