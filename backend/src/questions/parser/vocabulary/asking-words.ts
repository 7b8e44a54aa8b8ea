import { type Entry, sense } from './entry.js';

const LISTING_VERBS = `listeler listeleyebilir gösterir gösterebilir getirir getirebilir bulur bulabilir verir
  verebilir çıkarır çıkartır çıkarabilir döker hazırlar hazırlayabilir`.split(/\s+/);

/** A verb in the forms with which one asks for something. The particle is often joined: "listelermisin". */
const politely = (verbs: readonly string[]): string =>
  verbs.flatMap((verb) => ['', 'misin', 'misiniz', 'musun', 'musunuz'].map((end) => verb + end)).join();

const COUNTING: Entry[] = [
  sense('count howMany noise closed', 'kaç, kaçtır, kaçar', 'how many, number of, count of, count'),
  sense(
    'count partitive noise closed',
    'kaçı, kaçını, kaçına, kaçının, kaçında, kaç tanesi-, kaç kişisi-',
    '',
  ),
  sense('count countNoun noise closed', 'sayı-, adedi-, adetleri-', ''),
  sense(
    'count population noise closed',
    'nüfus-, nüfusça, nüfus bakımından, nüfus açısından, nüfus rakam-, nüfusa sahip, mevcudu-',
    'population, populations, headcount, how big, how large',
  ),
  sense('count sum noise closed', 'toplam-, topla', 'total, totals'),
  sense(
    'count noise closed',
    `ne kadar-, say, sayın, sayar mısın, sayar mısınız`,
    'counts, numbers, numbers of, how much',
  ),
  sense('versus noise closed', 'kaçar, ayrı ayrı', 'respectively, separately'),
].flat();

const LISTING: Entry[] = [
  sense(
    'list noise closed',
    `${politely(LISTING_VERBS)}, liste-, listele, listeleyin, listelesene, göster, gösterin, göstersene, getir,
     getirin, bul, bulun, ver, verin, versene, ara, çıkar, çıkart, çıkarın, dök, kim, kimdir, kimin, kimler-,
     hangileri, hazırla, oluştur, filtrele, rapor-, tablo-, grafik-, dışa aktar`,
    `list, list of, show, give, find, get, display, fetch, search, search for, look up, pull up, filter, select,
     report, table, chart, export, create, make, name the, them`,
  ),
  sense('who', 'kim, kimdir, kimin, kimler-', ''),
  sense(
    'columnCue closed',
    'sütun-, kolon-, alanlarıyla, bilgileriyle',
    'column, columns, fields, with their, showing, including, with columns, with the columns',
  ),
  sense('when closed', 'ne zaman, hangi tarihte', 'when'),
].flat();

const GROUPING: Entry[] = [
  sense(
    'per closed',
    'her, her bir, hangi',
    'by, per, each, every, which, what, grouped by, group by, split by',
  ),
  sense('per closed', '', 'broken down by, break down by, according to, across'),
  sense('by closed', 'göre, bazında-, bazlı, bazda, başına, itibarıyla, itibariyle', 'wise'),
  sense(
    'distribution closed',
    `dağılım-, dağılış-, dağılıyor, nasıl dağılıyor, dağılımı nasıl-, kırılım-, döküm-, grupla, gruplandır,
     gruplanmış, ayır, ayırarak, dağıt, böl, ${politely(['gruplar', 'gruplandırır', 'ayırır', 'dağıtır'])}`,
    'distribution, distributed, breakdown, break down, break it down, break that down, break them down, split, group',
  ),
].flat();

const FIGURES: Entry[] = [
  sense(
    'average closed',
    'ortalama-, ort, ortalaması nasıl, vasati',
    'average, averages, avg, mean, on average',
    {
      fn: 'mean',
    },
  ),
  sense('average closed', 'ortanca-, medyan-', 'median', { fn: 'median' }),
  sense('sum closed', '', 'sum, sum of, combined'),
  sense(
    'share closed',
    'yüzde-, yüzdelik-, oran-, oransal, pay-, yüzdelik dilim-',
    'percent, per cent, percentage, percentages, share, proportion, ratio, fraction, rate, %',
  ),
  sense(
    'share partitive closed',
    'ne kadarı, ne kadarını, ne kadarının, ne kadarında, ne kadarlık kısmı, kaçta kaçı-',
    '',
  ),
  sense('share closed', '', 'how much of, part of, portion'),
  sense('light closed', 'oluşturuyor, oluşturur, denk geliyor, karşılık geliyor', 'make up, makes up, as'),
  sense('different closed', 'farklı, ayrı, değişik, çeşit', 'different, distinct, unique'),
  sense(
    'comparing closed',
    `karşılaştır, karşılaştırın, karşılaştırma-, kıyasla, kıyaslayın, kıyaslama-, mukayese-, mukayese et, fark-,
     kalabalık-, çok, çoğunlukta, ${politely(['karşılaştırır', 'karşılaştırabilir', 'kıyaslar'])}`,
    'compare, comparison, comparing, difference, bigger, larger, smaller, more populous, more crowded, outnumber',
  ),
].flat();

const [DOWN, UP] = [{ descending: true }, { descending: false }];

/** A superlative that is `bySize` can only compare numbers of people. */
const ORDER: Entry[] = [
  sense(
    'rank bySize closed',
    'en kalabalık-, en yaygın-, en sık, en popüler, en yoğun',
    `most populous, most populated, most crowded, largest, biggest, most common, commonest, most frequent,
     most popular, busiest`,
    DOWN,
  ),
  sense(
    'rank bySize closed',
    'en tenha-, en nadir, en seyrek',
    'smallest, rarest, least common, least populous, least populated, least crowded, least popular',
    UP,
  ),
  sense(
    'rank closed',
    'en çok, ençok, en fazla, en yüksek-, maksimum, azami',
    'most, highest, greatest, maximum, max',
    DOWN,
  ),
  sense('rank closed', 'en az, en düşük-, minimum', 'fewest, least, lowest, minimum, min', UP),
  sense('rank ofAge closed', 'en büyük-', '', DOWN),
  sense('rank ofAge closed', 'en küçük-', '', UP),
  sense('rank closed', 'en yaşlı-, en ihtiyar-, en ileri yaş-', 'oldest, eldest, most elderly', {
    ...DOWN,
    field: 'age',
  }),
  sense('rank closed', 'en genç-, en son doğan-', 'youngest', { ...UP, field: 'age' }),
  sense('rank closed', 'en son eklenen-, son eklenen-', 'most recently added, newest', {
    ...DOWN,
    field: 'createdAt',
  }),
  sense('top closed', 'ilk', 'top, first', DOWN),
  sense('top closed', '', 'bottom', UP),
  sense(
    'sort closed',
    `sırala, sıralı, sıralanmış, sıralayın, sıralama-, sırayla, sırasıyla, diz, ${politely(['sıralar', 'sıralayabilir'])}`,
    'sort, sorted, order, ordered, rank, ranked, ranking, in order',
  ),
  sense(
    'direction closed',
    'büyükten küçüğe, çoktan aza, kalabalıktan aza, yüksekten düşüğe, azalan',
    'descending, highest first, largest first, highest to lowest, largest to smallest',
    DOWN,
  ),
  sense(
    'direction closed',
    'küçükten büyüğe, azdan çoğa, düşükten yükseğe, artan',
    'ascending, lowest first, smallest first, lowest to highest, smallest to largest',
    UP,
  ),
  sense(
    'direction closed',
    'yaşlıdan gence, en yaşlıdan en gence',
    'oldest first, oldest to youngest, from oldest to youngest',
    {
      ...DOWN,
      field: 'age',
    },
  ),
  sense(
    'direction closed',
    'gençten yaşlıya, en gençten en yaşlıya',
    'youngest first, youngest to oldest, from youngest to oldest',
    {
      ...UP,
      field: 'age',
    },
  ),
  sense('direction closed', 'alfabetik, alfabetik olarak', 'alphabetically, alphabetical', {
    ...UP,
    field: 'familyName',
  }),
  sense('light closed', 'doğru', ''),
].flat();

const CONTINUING: Entry[] = [
  sense(
    'followUp noise closed',
    'peki, ya, bir de, şimdi de, bu kez, bu sefer, aynısı-, aynı soru-, aynı şey-, o zaman',
    'what about, how about, instead, same for, the same for, then',
  ),
  sense(
    'narrow noise closed',
    'bunlar-, onlar-, bunu, bunun, içlerinden, içlerinde-, aralarında-, bu kişiler-',
    'of them, of those, of these, among them, among those, among these, these',
  ),
  sense('only noise closed', 'sadece, yalnızca, bir tek', 'only, just'),
].flat();

export const ASKING_WORDS: Entry[] = [
  ...COUNTING,
  ...LISTING,
  ...GROUPING,
  ...FIGURES,
  ...ORDER,
  ...CONTINUING,
];
