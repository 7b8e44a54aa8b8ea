import { type Entry, sense } from './entry.js';

const FILLERS: Entry[] = [
  // Only a word whose removal changes the meaning of no question may stand here.
  sense(
    'noise closed',
    `bana, bize, lütfen, acaba, rica etsem, rica ederim, rica ediyorum, rica edebilir miyim, zahmet olmazsa,
     mümkünse, size zahmet, misin, musun, misiniz, musunuz, miyim, miyiz, nedir, neydi, neler, nelerdir, bir, hiç,
     hiçbir, herhangi, şu an, şu anda, şu anki, şuan, şuanda, halen, hâlâ, halihazırda, henüz, artık, şimdi,
     güncel, tam, olarak, için, bilgi-, alanı, alanları, değeri, tane-, adet, de, da, ki, ise, istiyorum,
     istiyoruz, isterim, lazım, gerek, gerekiyor, görmek, öğrenmek, bilmek, öğrenebilir, görebilir, alabilir,
     alayım, söyle, söyler, söyleyin, söyleyebilir, hesapla, hesaplar, hesaplayın, hesaplayabilir, hesaplarmısın,
     bak, bakar, bakabilir, bakalım, yaz, yazar mısın, paylaşır, sistem-, kütük-, veri tabanı-, veritabanı-,
     belediye-, ilçemizde-, ilçemizin, ilimizde-, ilimizin, şehrimizde-, beldemizde-, aslen, eder, yap,
     bizde, bizim, elimizde-, merhaba, merhabalar, selam, slm, mrb, günaydın, iyi günler, kolay gelsin,
     teşekkürler, teşekkür ederim, tşk, sağol, hocam, acil, hemen, yani, harf-, hangisi-, neresi-, nereler-,
     ile birlikte, varmış, vardı, yapıldı, yapılmış, görülen-, görülüyor, rastlanan-, kullanılan-, kullanılıyor,
     görünüyor, gözüküyor, söylermisin, söylermisiniz, öğrenebilirmiyim, görebilirmiyim, alabilirmiyim, yaklaşık`,
    `me, us, i, we, you, please, pls, kindly, can you, could you, would you, can i, could i, may i, may i have,
     can i have, could i have, i'd, would like, like to, want, want to, need, need to, to see, to know, see,
     tell, let me know, do you know, wonder, calculate, compute, work out, the, a, an, any, every, how, our, my,
     his, her, its, it, he, she, there, here, there's, be, been, being, did, whom, what's, currently, now,
     right now, at the moment, still, yet, exactly, roughly, both, either, also, do we have, have we got,
     we have, got, in the register, on the register, of the register, in the registry, in the database,
     in the system, in our register, in our records, in our system, in our database, in town, in our town,
     in the municipality, information, info, details, value, letter, hello, hi, hey, good morning, thanks,
     thank you, looking for, somewhere, anywhere, am, i'm, used`,
  ),
  sense(
    'overall noise closed',
    'tüm, bütün, tümü-, hepsi-, tamamı-, genel, genelde',
    'all, all of, overall, altogether, whole, entire',
  ),
  sense('theirs noise closed', '', 'their, they'),
  sense('particle noise closed', 'mi, mu, midir, mudur', ''),
  sense('copula noise closed', '', 'is, are, was, were, do, does'),
  sense('relative noise closed', '', 'that, who, whose, which'),
  sense('who noise closed', '', "who, who's, whose"),
  sense('which noise closed', 'hangi', 'which, what'),
  sense('where noise closed', '', 'where'),
  sense('more noise closed', 'daha', ''),
  sense('record noise closed', 'kayıt-, kaydı-, satır-', 'record, records, entry, entries, rows'),
  sense('noise closed', '', ':, ='),
  sense(
    'people noise closed',
    'kişi-, kişiyiz, insan-, sakin-, vatandaş-, yurttaş-, kayıt-, kaydı-, satır-, hemşeri-, birey-, herkes-, kimse-, şahıs-, halk-, hemşehri-',
    `people, ppl, person, persons, citizen, citizens, resident, residents, record, records, everyone, everybody,
     anyone, anybody, someone, those, ones, individual, individuals, entry, entries, inhabitant, inhabitants, locals, rows, folks`,
  ),
  sense(
    'lives closed',
    `yaşayan-, yaşayıp, oturup, yaşıyor-, yaşamakta, oturan-, oturuyor-, oturmakta, ikamet-, ikamet eden-, ikamet ediyor-,
     ikamet etmekte, yaşadığı-, oturduğu-, ikamet ettiği-, yaşar, oturur, yaşamaktadır, oturmaktadır, ikametgah-, ikamet yeri-, yerleşim yeri-, mukim-, yerleşik-`,
    'live, lives, living, reside, resides, residing, based, located, residence, place of residence',
  ),
  sense(
    'light closed',
    'ait, bağlı, içi, çapında-, genelinde-, geneli, sınırları-, yer alan-, olmak üzere, durumda-, geriye, kalıyor, kalır',
    '',
  ),
  sense('in light closed', '', 'in, at, on, within, during, inside'),
  sense('of light closed', '', 'of, among, amongst'),
  sense('within light closed', 'içinde-, içerisinde-', 'among, amongst'),
  sense('for light closed', '', 'for'),
  sense('from closed', '', 'from'),
  sense('born dated closed', '', 'originally from, natives, native', { field: 'birthDate' }),
  sense(
    'ending',
    'de, da, te, ta, den, dan, ten, tan, deki, daki, teki, taki, dekiler, dakiler, li, lu, liler, lerde, larda, nin, nun, un, nda, nde, ndaki, ndeki',
    '',
  ),
].flat();

const LOGIC: Entry[] = [
  sense('and joiner closed', 've, ile, ayrıca, aynı zamanda', 'and, &, as well as'),
  sense('and present joiner closed', 'olup, bulunup', ''),
  sense('comma joiner closed', 'hem, hem de', ''),
  sense('but and joiner closed', 'ama, fakat, ancak', 'but'),
  sense('or joiner closed', 'veya, ya da, yada, yahut, veyahut', 'or, nor, and / or'),
  sense('versus and joiner closed', 'vs, yoksa', 'vs, versus, than, against, compared to, compared with'),
  sense('neither closed', 'ne', ''),
  sense(
    'not closed',
    `değil, dışında-, dışı, dışındaki-, hariç, harici-, başka, saymazsak, saymadan, sayılmazsa, katmadan, çıkarırsak, yaşamayan-, yaşamıyor-, oturmayan-, oturmuyor-,
     ikamet etmeyen-, ikamet etmiyor, olmadığı-`,
    `not, non, don't, doesn't, didn't, aren't, isn't, wasn't, weren't, haven't, hasn't, no longer, neither, outside,
     out of, not counting, leaving out, except, except for, excluding, other than, apart from, besides, anywhere but, everywhere but,
     anywhere except, everywhere except, !=`,
  ),
  sense('not missing closed', 'olmayan-, olmayıp, bulunmayan-, bulunmuyor', ''),
  sense(
    'missing closed',
    `eksik-, yok, yoktur, boş-, boş bırakılan-, boş bırakılmış-, girilmemiş-, girilmeyen-, girilmedi,
     bilinmeyen-, bilinmiyor, bilmiyoruz, bilmediğimiz-, işlenmemiş-, belirsiz-, belirtilmemiş-, belirtilmeyen-, yazılmamış-, yazmayan-,
     kaydedilmemiş-, doldurulmamış-, tanımsız-, tanımlanmamış-, seçilmemiş-`,
    'missing, empty, blank, unknown, null, unspecified, unrecorded, absent, left blank, left empty',
  ),
  sense('lacks closed', '', 'without, w / o, no, lack, lacks, lacking'),
  // Of an amount, these say that it is none, and not only that it is unknown.
  sense('none', 'olmayan-, bulunmayan-, yok', 'without, no'),
  sense('has closed', '', 'with, has, have, having'),
  sense('copula', '', "has, have, don't, doesn't, aren't, lack, lacks"),
  sense(
    'present light closed',
    'olan-, olduğu-, bulunduğu-, var, varmı, vardır, mevcut-, bulunan-, bulunuyor, bulunmakta-, kayıtlı-',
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

/** Words that the rules cannot use and might otherwise take for a name, a place or a filler. */
const UNANSWERABLE = sense(
  'unknown closed',
  `aynı, benzer, yanlış, hatalı, geçersiz, geçerli, bozuk, değişen-, değişmiş-, değiştiren-, yabancı-,
   yurt dışı-, yurtdışı-, nüfusuna kayıtlı-, yıldır, senedir, yeni doğan-, yalnız`,
  'same, similar, wrong, invalid, valid, incorrect, abroad, longer, shorter, duplicate',
);

/** The words around a choice of an own field: "kömür yardımı alanlar". */
const RECEIVING: Entry[] = [
  sense(
    'receives closed',
    `alan-, alanı, alanları, alıyor-, almış-, aldı, almakta, alıp, yararlanan-, yararlanıyor-, faydalanan-,
     faydalanıyor-, verilen-, verilmiş-, veriliyor, verildi, dağıtılan-, alıcı-`,
    'receive, receives, received, receiving, get, gets, getting, recipient, recipients',
  ),
  sense(
    'receives not closed',
    'almayan-, almıyor-, almamış-, almadı, almayıp, yararlanmayan-, faydalanmayan-, verilmeyen-, verilmemiş-',
    '',
  ),
  sense('aid unknown', 'yardım-, destek-', 'aid, assistance, support'),
  sense('yes closed', 'evet, işaretli', 'yes, true'),
  sense('no closed', 'hayır', 'no, false'),
].flat();

export const FUNCTION_WORDS: Entry[] = [...FILLERS, ...LOGIC, ...RECEIVING, ...UNANSWERABLE];
