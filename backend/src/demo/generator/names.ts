import { FAMILY_NAMES, FEMALE_NAMES, MALE_NAMES } from '@kutuk/locale/common-names';
import type { Gender } from '../../catalogue/index.js';
import type { Random } from './random.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

// Turkish names are often compounds, so stems and endings give a believable long tail.
const GIVEN_NAME_PARTS: Record<Gender, [stems: string[], endings: string[]]> = {
  female: [
    words('Ay Gül Nur Şen Bin Öz İlk Sev Yurda Bir Gün Dil Esen Mah Tan Ak Can Şeb Yaz Elif'),
    words('gül nur ten can su sel şen han naz bahar sen seren ay el'),
  ],
  male: [
    words('Er Öz Ay Gök Gün Tan Alp Ak Şen Ser Tun Bir Ata Doğu Oğuz Bay Gür Ulu Tay Yurt'),
    words('han kan can er tekin soy tuğ dal türk bay taç berk alp kut'),
  ],
};
const FAMILY_STEMS = words(`
  Ak Kara Öz Er Gök Gün Ay Sarı Boz Demir Altın Büyük Küçük Yeşil Koca Ulu Baş Taş Gül Şen Can Tan Al Kızıl
  Çelik Yüce Uzun Has Öztaş Bay Dağ Kurt Top Gür Tok Ünlü Ata Yurt Alp Işık Çakır Deli Eski Yeni İnce Tek
  Sağ Ser Ön Gümüş Aslan Doğan Kılıç Ağır Bal Çam Kaya Nur Soy Türk`);
const FAMILY_ENDINGS = words(`
  kaya taş demir soy türk han dağ bulut su yol can kan er tekin gül doğan aslan kuş baş göz yurt dere tepe
  pınar çay el ok ay gün kurt koç ova bey alp ışık yıldız bayır dal çınar kale ırmak toprak ateş bakan
  yürek bilek kanat güneş çam duman söz eren efe şahin kılıç yiğit ocak oba sever giray`);
const TRADES = words(`
  Demirci Kasap Terzi Bakırcı Nalbant Çoban Semerci Kuyumcu Berber Yazıcı Hoca İmam Müftü Kadı Sipahi
  Değirmenci Fırıncı Kalaycı Saraç Dülger Boyacı Kahveci Helvacı Tütüncü Yağcı Balcı Kürkçü Arabacı`);
const FAMILY_PREFIXES = words('Hacı Kara Molla Sarı Koca Küçük Deli');

export function givenName(random: Random, gender: Gender): string {
  const common = gender === 'female' ? FEMALE_NAMES : MALE_NAMES;
  if (random.chance(0.06)) {
    const [stems, endings] = GIVEN_NAME_PARTS[gender];
    return random.pick(stems) + random.pick(endings);
  }
  const first = random.pickSkewed(common, 6);
  const second = random.chance(0.12) ? random.pickSkewed(common, 12) : first;
  return second === first ? first : `${first} ${second}`;
}

export function familyName(random: Random): string {
  const kind = random.next();
  if (kind < 0.5) return random.pickSkewed(FAMILY_NAMES, 8);
  if (kind < 0.82) return random.pickSkewed(FAMILY_STEMS, 10) + random.pick(FAMILY_ENDINGS);
  if (kind < 0.86) return `${random.pick(TRADES)}oğlu`;
  const ancestor = random.pickSkewed(MALE_NAMES, 40);
  if (kind < 0.95) return `${ancestor}oğlu`;
  return `${random.pick(FAMILY_PREFIXES)}${ancestor.toLocaleLowerCase('tr')}oğlu`;
}
