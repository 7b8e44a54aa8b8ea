import { isOneOf } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import type { Meaning } from '../term.js';
import { type Entry, sense } from './entry.js';

const FEMALE = isOneOf('gender', ['female']);
const MALE = isOneOf('gender', ['male']);
const DECEASED = isOneOf('status', ['deceased']);
const MOVED = isOneOf('status', ['moved']);
const MINOR = { high: 17 };

/** An age group that has no fixed bounds, so the answer says which were taken. */
const roughly = (low: number, high: number): Meaning => ({
  range: { low, high },
  readAs: READ_AS.ages(low, high),
});

/** A `loose` age range is replaced by an age that the sentence states, as in "children under 20". */
const KINDS: Entry[] = [
  sense('preset', 'kadın-, bayan-, hanım-, kız-', 'woman, women, female, females, lady, ladies', {
    filter: FEMALE,
  }),
  sense('preset', 'erkek-, bay, baylar-, adam, adamlar-', 'man, men, male, males, gentlemen', {
    filter: MALE,
  }),
  sense('preset loose child', '', 'girl, girls', { filter: FEMALE, range: MINOR }),
  sense('preset loose child', '', 'boy, boys', { filter: MALE, range: MINOR }),
  sense('preset loose child', 'çocuk-', 'child, children, kid, kids, minor, minors, underage', {
    range: MINOR,
  }),
  sense('preset loose', 'reşit olmayan-, ergin olmayan-', '', { range: MINOR }),
  sense('preset loose', 'yetişkin-, reşit-, erişkin-', 'adult, adults', { range: { low: 18 } }),
  sense('preset loose', 'yaşlı-', 'elderly, senior, seniors, old people', { range: { low: 65 } }),
  sense(
    'preset loose',
    'seçmen yaşında-, oy kullanma yaşında-, oy verme yaşında-, oy kullanabilecek yaş-',
    'voting age',
    { range: { low: 18 } },
  ),
  sense('preset loose', 'okul çağı-, okul yaşı-', 'school age, school aged', roughly(6, 17)),
  sense('preset loose', 'çalışma çağı-', 'working age', roughly(15, 64)),
  sense('preset loose', '', 'teenager, teenagers, teens', { range: { low: 13, high: 19 } }),
  // These words have no agreed bounds, so they are only understood beside an age.
  sense('young', 'genç-, bebek-', 'young people, youth, youths, youngsters, baby, babies'),
  sense('young higher', 'büyüğümüz-, büyüklerimiz-', ''),
  sense(
    'preset',
    `yalnız yaşayan-, yalnız yaşıyor-, yalnız oturan-, yalnız başına, tek başına, tek yaşayan-, tek yaşıyor-,
     tek oturan-`,
    'alone, on their own, by themselves',
    { filter: { field: 'householdSize', operator: 'is', value: 1 } },
  ),
  sense('preset', 'aktif-, etkin-', 'active', { filter: isOneOf('status', ['active']) }),
  sense('preset', 'pasif-', 'inactive', { filter: isOneOf('status', ['moved', 'deceased']) }),
  sense(
    'preset',
    `vefat-, vefat eden-, vefat etmiş-, vefat etti, ölen-, ölmüş-, ölü-, öldü, merhum-, müteveffa-,
     hayatını kaybeden-, hayatını kaybetmiş-`,
    'deceased, dead, died, passed away',
    { filter: DECEASED },
  ),
  sense(
    'preset',
    'hayatta-, sağ, hâlâ yaşayan-, vefat etmemiş-, vefat etmeyen-, ölmemiş-',
    'alive, still living, living people, living residents',
    { filter: { not: DECEASED } },
  ),
  sense(
    'preset',
    'taşınan-, taşınmış-, taşındı, taşınıp giden-, göç eden-, göç etmiş-, nakil giden-',
    'moved, moved away, moved out, relocated',
    { filter: MOVED },
  ),
  sense('preset', 'taşınmayan-, taşınmamış-', '', { filter: { not: MOVED } }),
].flat();

const OCCUPATIONS = `Öğretmen teacher, Öğrenci student, Emekli retiree retired pensioner, Doktor doctor,
  Hemşire nurse, Mühendis engineer, Avukat lawyer, Çiftçi farmer, İşçi worker, Memur civil_servant,
  Esnaf shopkeeper, Şoför driver, Polis police_officer, Ev_Hanımı housewife housewives, İşsiz unemployed,
  Muhasebeci accountant, Eczacı pharmacist, Mimar architect, Aşçı cook, Terzi tailor, Berber barber,
  Kuaför hairdresser, Teknisyen technician, Elektrikçi electrician, Marangoz carpenter, Garson waiter,
  Diş_Hekimi dentist, Veteriner veterinarian, Gazeteci journalist, Akademisyen academic`;

/** A register may spell occupations in either language, so an English word looks for both. */
function occupation(line: string): Entry[] {
  const [turkish = '', ...english] = line
    .trim()
    .split(' ')
    .map((word) => word.replaceAll('_', ' '));
  const spellings = english.flatMap((word) => [word, `${word}s`]).join(',');
  return [
    ...sense('preset occupation', `${turkish}-`, '', { filter: isOneOf('occupation', [turkish]) }),
    ...sense('preset occupation', '', spellings, { filter: isOneOf('occupation', [turkish, english[0]!]) }),
  ];
}

export const PEOPLE_WORDS: Entry[] = [
  ...KINDS,
  ...OCCUPATIONS.split(',').flatMap(occupation),
  ...sense('light closed', 'olarak çalışan-', 'work as, works as, working as'),
];
