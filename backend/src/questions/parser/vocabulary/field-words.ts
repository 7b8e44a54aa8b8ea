import { type Entry, sense } from './entry.js';

/** The built-in fields by which a question can group. */
const GROUPABLE =
  `gender province district neighbourhood street birthPlace birthMonth occupation status givenName
  familyName motherName fatherName householdSize`.split(/\s+/);

/** The words for a field. English ones that end in `+` also have a plural in `s`. */
function field(name: string, tags: string, turkish: string, english: string, grouping?: string): Entry[] {
  const group = grouping ?? GROUPABLE.find((candidate) => candidate === name);
  const allTags = `field closed ${tags} ${group ? 'groupable' : ''}`.trim().replace(/ +/g, ' ');
  const meaning = { field: name, ...(group && { groupings: [group] }) };
  const plurals = english.match(/[^,]+(?=\+)/g)?.map((singular) => `${singular}s`) ?? [];
  return [
    ...sense(allTags, turkish, english.replaceAll('+', ''), meaning),
    ...sense(`${allTags} plural`, '', plurals.join(','), meaning),
  ];
}

const NAMES: Entry[] = [
  field('givenName', 'valued', 'ad-, isim-, ismi-, ön ad-, ilk ad-', 'first name+, given name+, forename+'),
  field('givenName', 'valued wholeName', '', 'name+'),
  field('familyName', 'valued', 'soyad-, soy ad-, soyisim-, soy isim-, soyismi-, soy ismi-', ''),
  field('familyName', 'valued', '', 'surname+, last name+, lastname+, family name+'),
  field('name', 'valued wholeName', 'ad soyad-, adı soyad-, isim soyisim-, tam ad-', 'full name+'),
  field(
    'motherName',
    'valued',
    'anne ad-, ana ad-, anne ismi-, annesinin ad-, annesinin ismi-',
    "mother's name+, mother name+, mother's first name, mother is named, mother is called, mother named",
  ),
  field(
    'fatherName',
    'valued',
    'baba ad-, baba ismi-, babasının ad-, babasının ismi-',
    "father's name+, father name+, father's first name, father is named, father is called, father named",
  ),
  sense('parent closed', 'annesi, anne, ana', "mother, mother's", { field: 'motherName' }),
  sense('parent closed', 'babası, baba', "father, father's", { field: 'fatherName' }),
  sense('named closed', 'adlı-, isimli-, adında-, isminde-', 'named, called, by the name of', {
    field: 'givenName',
  }),
  sense(
    'named closed',
    'soyadlı-, soyisimli-, soy isimli-, soyadında-, soyadına sahip-, soyadını taşıyan-, ailesi-',
    'surnamed',
    { field: 'familyName' },
  ),
  // This English word comes after the name, as the Turkish ones do.
  sense('named closed', 'family', '', { field: 'familyName' }),
].flat();

const DATES: Entry[] = [
  field(
    'birthDate',
    'dated born',
    'doğum tarih-',
    'birth date+, birthdate+, date of birth, dates of birth, dob',
  ),
  field('birthDate', 'dated born birthday', 'doğum gün-, doğumgün-, yaş gün-, yaşgün-', 'birthday+'),
  sense(
    'light closed',
    'kutlayan-, kutlayacak-, kutluyor',
    'celebrate, celebrates, celebrating, falls, coming up',
  ),
  field('birthMonth', '', 'doğum ay-, doğduğu ay-', 'birth month+, month of birth'),
  field('birthDate', 'dated born', 'doğum yıl-, doğum sene-', 'birth year+, year of birth', 'birthYear'),
  sense('groupable closed', 'on yıl-, onyıl-', 'decade, decades, birth decade, decade of birth', {
    groupings: ['birthDecade'],
  }),
  field('age', 'age measurable', 'yaş-', 'age+', 'ageGroup'),
  field(
    'age',
    'age',
    'yaş grubu-, yaş grup-, yaş dilim-',
    'age group+, age band+, age bracket+, age range+',
    'ageGroup',
  ),
  field(
    'createdAt',
    'dated',
    'kayıt tarih-, eklenme tarih-, eklendiği tarih-',
    'date added, registration date',
  ),
  field('updatedAt', 'dated', 'güncelleme tarih-, güncellenme tarih-', 'date updated'),
  sense('groupable closed', 'kayıt ay-, eklendiği ay-, eklenme ay-', 'month added, registration month', {
    groupings: ['createdMonth'],
  }),
  sense(
    'dated born',
    'doğan-, doğup, doğmuş-, doğdu-, doğum-, dünyaya gelen-, dünyaya gelmiş-',
    'born, births',
    {
      field: 'birthDate',
    },
  ),
  sense('dated born native closed', 'doğumlu-, doğum tarihli-, kökenli-, asıllı-', '', {
    field: 'birthDate',
  }),
  sense('dated', 'yeni', 'new, newly', { field: 'createdAt' }),
  sense('dated born not closed', 'doğmayan-, doğmamış-', '', { field: 'birthDate' }),
  sense(
    'dated closed',
    `eklenen-, eklenmiş-, eklendi, kaydedilen-, kaydedilmiş-, kaydedildi, kaydolan-, kayıt olan-, kayıt edilen-,
     kaydı yapılan-, kaydı açılan-, oluşturulan-, oluşturulmuş-, girilen-, girilmiş-, yüklenen-, içe aktarılan-`,
    'added, created, registered, imported, entered',
    { field: 'createdAt' },
  ),
  sense(
    'dated closed',
    'güncellenen-, güncellenmiş-, güncellendi, değiştirilen-, değiştirilmiş-, düzenlenen-',
    'updated, last updated, changed, modified, last modified, edited',
    { field: 'updatedAt' },
  ),
].flat();

const PLACES: Entry[] = [
  field('birthPlace', 'born', 'doğum yer-, doğduğu yer-, doğduğu il-, doğduğu şehir-, memleket-', ''),
  field('birthPlace', 'born', '', 'birthplace+, birth place+, place of birth, city of birth, hometown+'),
  field('province', 'placeKind', 'il-, şehir-, şehri-, vilayet-', 'province+, city, cities'),
  sense('plural', '', 'cities'),
  field('district', 'placeKind', 'ilçe-', 'district+'),
  field(
    'neighbourhood',
    'valued neighbourhoodKind',
    'mahalle-, mah-, mh, semt-, köyü-',
    'neighbourhood+, neighborhood+, quarter+',
  ),
  field(
    'address',
    'valued',
    'adres-, ikamet adres-, açık adres-, ev adres-',
    'address, addresses, street address, home address',
  ),
  field('street', 'streetKind', 'sokak-, sok, sk', 'street+'),
  sense('streetKind closed', 'sokak-, sok, sk', '', { spelling: 'Sokak' }),
  sense('streetKind closed', 'cadde-, cad, cd', 'avenue', { spelling: 'Caddesi' }),
  sense('streetKind closed', 'bulvar-, blv', 'boulevard', { spelling: 'Bulvarı' }),
  field('postalCode', 'valued', 'posta kod-', 'postal code+, postcode+, post code+, zip code+, zip'),
].flat();

const numbered = (stems: string): string =>
  stems
    .split(', ')
    .flatMap((stem) => [`${stem} no-`, `${stem} numara-`])
    .join(',');

const OTHERS: Entry[] = [
  field('gender', '', 'cinsiyet-', 'gender+, sex'),
  field('status', '', 'durum-, kayıt durum-', 'status, statuses'),
  field('occupation', 'valued', 'meslek-', 'occupation+, job+, profession+'),
  field('externalId', 'valued', `sicil-, ${numbered('sicil, kayıt')}`, 'record number+, external id+'),
  field(
    'nationalId',
    '',
    `tc-, tc si, t c, tckn-, kimlik-, tc kimlik-, t c kimlik-, ${numbered('tc, t c, kimlik, tc kimlik, t c kimlik')}`,
    `id+, id number+, id no, national id+, national id number+, identity number+, national identity number+,
     identification number+, tc number+, tc id+, tc id number+, tc identity number+`,
  ),
  field(
    'phone',
    'valued',
    `telefon-, tel, teli, numarası, cep-, cebi, gsm, cep telefon-, ${numbered('telefon, tel, cep, gsm, cep telefonu, iletişim')}`,
    'phone+, phone number+, phone no, telephone+, telephone number+, mobile+, mobile number+, mobile phone+, contact number+',
  ),
  field(
    'email',
    'valued',
    'e posta-, eposta-, e mail-, email-, mail-, e posta adres-, eposta adres-, mail adres-, e mail adres-, email adres-',
    'email+, e mail+, email address, e mail address, email addresses, e mail addresses',
  ),
].flat();

const HOUSEHOLDS: Entry[] = [
  sense('household closed', 'hane-, aile-, hane halkı-', 'household, households, families, homes'),
  sense('members closed', 'kişilik', 'member, members'),
  field(
    'householdSize',
    'measurable',
    'hane büyüklüğü-, hane halkı büyüklüğü-, aile büyüklüğü-, hane nüfus-, hane mevcudu-, hanedeki kişi sayı-, hane başına kişi-, hane başına düşen kişi-',
    'household size+, family size+, size of a household, size of households, people per household',
  ),
  sense(
    'housemates closed',
    `kimlerle, kiminle, kimle, hanesinde-, evinde-, hanesi, ailesinde-, hane üyeleri-, aile üyeleri-, aile bireyleri-,
     aynı evde, aynı hanede`,
    'live with, lives with, living with, household of, household members',
  ),
  sense('light closed', 'birlikte, beraber', 'together'),
].flat();

/** Question words that name the field whose value is wanted. */
const ASKED: Entry[] = [
  field('age', 'asked measurable', 'kaç yaşında-, kaç yaş', 'how old'),
  field('address', 'asked', 'nerede, nerde, nerelerde', ''),
  field(
    'birthPlace',
    'asked',
    'nereli-, nerede doğmuş-, nerede doğdu-, nerede doğumlu-, nerde doğmuş-, nere doğumlu-, hangi ilde doğmuş-, hangi ilde doğdu-',
    '',
  ),
  field('birthDate', 'asked', 'kaç doğumlu-, kaçlı', ''),
  field('occupation', 'asked', 'ne iş yapıyor-, ne iş yapar', 'for a living'),
].flat();

export const FIELD_WORDS: Entry[] = [...NAMES, ...DATES, ...PLACES, ...OTHERS, ...HOUSEHOLDS, ...ASKED];
