import { type Entry, sense } from './entry.js';

const FILLERS: Entry[] = [
  sense(
    'noise closed',
    `bana, bize, lütfen, acaba, rica etsem, rica ederim, tüm, bütün, tümü-, hepsi-, tamamı-, mi, mu, misin,
     musun, misiniz, musunuz, nedir, neler, nelerdir, kaçtır, bir, daha, hiç, hiçbir, herhangi, şu an,
     şu anda, şu anki, halen, hâlâ, henüz, artık, şimdi, güncel, tam, olarak, için, bilgi-, alanı, alanları, değeri,
     tane-, adet, de, da, ki, ise, istiyorum, isterim, lazım, gerek, gerekiyor, görmek, öğrenmek, bilmek,
     öğrenebilir miyim, görebilir miyim, alabilir miyim, söyle, söyler, sistem-, kütük-, veri tabanı-,
     veritabanı-, belediye-, merhaba, selam, teşekkürler, harf-, hangi, hangisi-, ile birlikte,
    varmış, yapıldı, yapılmış, görülen-, söylermisin, söylermisiniz, öğrenebilirmiyim, görebilirmiyim, alabilirmiyim`,
    `me, us, i, we, you, please, can you, could you, would you, can i, could i, i'd, would like, like to, want,
     want to, need, need to, to see, to know, see, tell, the, a, an, all, all of, any, every, their, our, my,
     his, her, its, they, there, is, are, was, were, be, been, being, do, does, did, who, whose, whom, that,
     which, what, what's, who's, where, currently, now, right now, still, yet, exactly, altogether, overall,
     both, either, also, do we have, have we got, we have, got, in the register, on the register,
     in the registry, in the database, in the system, information, info, details, value, letter, hello, hi,
     thanks, looking for, somewhere, anywhere, am, i'm`,
  ),
  sense('noise closed', '', ':, ='),
  sense(
    'people noise closed',
    'kişi-, insan-, sakin-, vatandaş-, yurttaş-, kayıt-, birey-, herkes-, kimse-, şahıs-, halk-, hemşehri-',
    `people, ppl, person, persons, citizen, citizens, resident, residents, record, records, everyone, everybody,
     anyone, anybody, someone, those, ones, individual, individuals, entry, entries, inhabitants, rows, folks`,
  ),
  sense(
    'lives closed',
    `yaşayan-, yaşayıp, oturup, yaşıyor-, yaşamakta, oturan-, oturuyor-, oturmakta, ikamet-, ikamet eden-, ikamet ediyor-,
     ikamet etmekte, ikametgah-, ikamet yeri-, yerleşim yeri-, mukim-, yerleşik-`,
    'live, lives, living, reside, resides, residing, based, located, residence, place of residence',
  ),
  sense(
    'light closed',
    'ait, bağlı, içinde-, içerisinde-, içi, genelinde-, geneli, sınırları-, yer alan-, olmak üzere, durumda-',
    '',
  ),
  sense('in light closed', '', 'in, at, on, within, during, inside'),
  sense('of light closed', '', 'of, among'),
  sense('for light closed', '', 'for'),
  sense('from closed', '', 'from'),
  sense('born dated closed', '', 'originally from, natives, native', { field: 'birthDate' }),
  sense(
    'ending',
    'de, da, te, ta, den, dan, ten, tan, deki, daki, teki, taki, dekiler, dakiler, li, lu, liler, lerde, larda, nin, nun',
    '',
  ),
].flat();

const LOGIC: Entry[] = [
  sense('and joiner closed', 've, ile, ayrıca, aynı zamanda', 'and, &, as well as'),
  sense('and present joiner closed', 'olup, bulunup', ''),
  sense('comma joiner closed', 'hem, hem de', ''),
  sense('but and joiner closed', 'ama, fakat, ancak', 'but'),
  sense('or joiner closed', 'veya, ya da, yada, yahut, veyahut', 'or, nor, and / or'),
  sense('neither closed', 'ne', ''),
  sense(
    'not closed',
    `değil, dışında-, dışı, dışındaki-, hariç, harici-, başka, yaşamayan-, yaşamıyor-, oturmayan-, oturmuyor-,
     ikamet etmeyen-, ikamet etmiyor`,
    `not, non, don't, doesn't, didn't, aren't, isn't, wasn't, weren't, haven't, hasn't, no longer, neither, outside,
     out of, except, except for, excluding, other than, apart from, besides, anywhere but, everywhere but,
     anywhere except, everywhere except, !=`,
  ),
  sense('not missing closed', 'olmayan-, bulunmayan-, bulunmuyor', ''),
  sense(
    'missing closed',
    `eksik-, yok, yoktur, boş-, boş bırakılan-, boş bırakılmış-, girilmemiş-, girilmeyen-, girilmedi,
     bilinmeyen-, bilinmiyor, belirsiz-, belirtilmemiş-, belirtilmeyen-, yazılmamış-, yazmayan-,
     kaydedilmemiş-, doldurulmamış-, tanımsız-, tanımlanmamış-, seçilmemiş-`,
    'missing, empty, blank, unknown, null, unspecified, unrecorded, absent, left blank, left empty',
  ),
  sense('lacks closed', '', 'without, w / o, no, lack, lacks, lacking'),
  sense('has closed', '', 'with, has, have, having'),
  sense(
    'present light closed',
    'olan-, var, vardır, mevcut-, bulunan-, bulunuyor, bulunmakta-, kayıtlı-',
    '',
  ),
  sense('present light closed', '', 'recorded, registered, on file, on record, listed'),
  sense(
    'present closed',
    `dolu-, girilmiş-, girilen-, girili-, bilinen-, biliniyor, belli, belirtilmiş-, belirtilen-, yazılı-,
     yazan-, tanımlı-, sahip-, sahibi`,
    'present, known, filled, filled in, entered, set, provided, specified, available, given',
  ),
  sense('startsWith closed', 'başlayan-, başlıyor', 'starts with, start with, starting with, begins with'),
  sense('startsWith closed', '', 'begin with, beginning with'),
  sense('contains closed', 'içeren-, içeriyor, geçen-', 'contains, contain, containing, includes'),
  sense('endsWith closed', 'biten-, bitiyor', 'ends with, end with, ending with, ends in, ending in'),
].flat();

const LISTING_VERBS = [
  'listeler',
  'listeleyebilir',
  'gösterir',
  'gösterebilir',
  'getirir',
  'getirebilir',
  'bulur',
  'bulabilir',
  'verir',
  'verebilir',
  'çıkarır',
];

const ASKING: Entry[] = [
  // The question particle is often typed as part of its verb: "listelermisin".
  ...LISTING_VERBS.map((verb) =>
    sense('list noise closed', `${verb}, ${verb}misin, ${verb}misiniz, ${verb}musun, ${verb}musunuz`, ''),
  ),
  sense(
    'count noise closed',
    'kaç, kaçı, kaçının, kaçtır, ne kadar-, sayı-, say, adedi-, toplam-, nüfus-',
    'how many, count, counts, number of, numbers of, total, totals, population, headcount',
  ),
  sense(
    'list noise closed',
    `liste-, listele, listeleyin, göster, gösterin, getir, getirin, bul, bulun, ver, verin, ara, çıkar, çıkart, çıkarın,
    dök, kim, kimler-, hangileri, hazırla, oluştur, filtrele, rapor-, tablo-, grafik-, dışa aktar`,
    `list, list of, show, give, find, get, display, fetch, search, search for, look up, pull up, filter, select,
     report, table, chart, export, create, make, them`,
  ),
  sense('per closed', 'her, hangi', 'by, per, each, every, which, grouped by, group by, split by'),
  sense('per closed', '', 'broken down by, break down by, according to, across'),
  sense('by closed', 'göre, bazında, bazlı, başına, itibarıyla, itibariyle', 'wise'),
  sense(
    'distribution closed',
    'dağılım-, dağılıyor, kırılım-, döküm-, grupla, gruplandır, gruplanmış, ayır',
    'distribution, breakdown, break down, split, group',
  ),
  sense(
    'commonest closed',
    'en kalabalık, en yaygın, en sık, en çok kullanılan, en çok görülen, en popüler, en büyük',
    'most populous, most populated, most crowded, largest, biggest, top, most common, commonest, most frequent, most popular',
  ),
  sense(
    'rarest closed',
    'en küçük, en tenha, en nadir, en seyrek',
    'smallest, rarest, least common, least populous',
  ),
  sense('least closed', 'en az', 'fewest, least'),
  sense('most closed', 'en çok, en fazla', 'most'),
  sense('sort closed', 'sırala, sıralı, sıralanmış, sıralayın', 'sort, sorted, order, ordered'),
  sense(
    'columnCue closed',
    'sütun-, kolon-, alanlarıyla, bilgileriyle',
    'column, columns, fields, with their, showing, including, with columns, with the columns',
  ),
  sense(
    'followUp noise closed',
    'peki, ya, bir de, şimdi de, bu kez, bu sefer',
    'what about, how about, instead',
  ),
  sense(
    'narrow noise closed',
    'bunlar-, onlar-, içlerinden, aralarında-',
    'of them, of those, of these, among them, among those, among these, these',
  ),
  sense('noise closed', 'sadece, yalnız, yalnızca', 'only, just'),
].flat();

/** Words that the rules cannot use and might otherwise take for a name, a place or a filler. */
const UNANSWERABLE = sense(
  'unknown closed',
  `aynı, farklı, benzer, yanlış, hatalı, geçersiz, geçerli, bozuk, değişen-, değişmiş-, değiştiren-, yabancı-,
   yurt dışı-, yurtdışı-, nüfusuna, yıldır, senedir, en yaşlı-, en genç-, en büyük-, en küçük-, ortalama-,
   yüzde-, oran-, yeni doğan-`,
  'same, different, similar, wrong, invalid, valid, incorrect, abroad, longer, shorter, duplicate',
);

export const FUNCTION_WORDS: Entry[] = [...FILLERS, ...LOGIC, ...ASKING, ...UNANSWERABLE];
