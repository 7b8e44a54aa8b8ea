import { vocabulary } from '../cleaning/words.js';
import type { ImportField } from './mapping.js';

/** Whole headers, folded. Spaces and punctuation do not count, so `tc kimlik no` is also `T.C.KimlikNo`. */
export const HEADERS = vocabulary<Exclude<ImportField, 'household'>>({
  externalId: `sicil, sicil no, kayit no, dosya no, uye no, abone no, mukellef no, sakin no, kisi no, kisi id, hemsehri no,
    kent sicil no, gensicil no, record no, record id, rec id, unique id, external id, resident id, person id,
    member no, member id, registry no, reference, reference no, referans no, id`,
  nationalId: `tc, tc no, tckn, tckno, tck, tckn no, tcn, tc kimlik, tc kimlik no, kimlik, kimlik no, ykn, tckn ykn,
    yabanci kimlik no, vatandaslik no, tc vatandaslik no, mernis no, turkiye cumhuriyeti kimlik no, tc ykn,
    tc vergi no, tc kimlik vergi no, tc kimlik no vergi no, tckn vkn,
    national id, national id no, national no, national identity no, identity no, identity, identification no, id no,
    citizen id, citizenship no, turkish id, tc id, ssn, soc sec id, social security no, personal no`,
  givenName: `ad, adi, isim, ismi, on ad, on adi, ilk ad, ilk adi, ilk isim, birinci ad, birinci adi, birinci isim, adlari, first name, first names, given name,
    given names, forename, forenames, name, fname, first, given`,
  familyName: `soyad, soyadi, soyisim, soyismi, aile adi, last name, family name, surname, lname, last`,
  fullName: `ad soyad, adi soyadi, ad soyadi, adi soyad, isim soyisim, ismi soyismi, isim soyad, soyad ad, soyadi adi,
    soyisim isim, tam ad, tam adi, tam isim, ad soyad unvan, adi soyadi unvani, full name, name surname, surname name,
    first last name, first name last name, last name first name, kisi, vatandas, sakin, basvuru sahibi, hak sahibi`,
  birthDate: `dogum tarihi, dogum tarih, dogum tar, dogum trh, dogum t, dog tarihi, dog tar, dog trh, d tarihi, d tarih,
    d tar, d trh, dt, dogum gunu, dogum yeri tarihi, dogum tarihi yeri, birth date, date of birth, dob, birthday, bdate,
    date birth, born, born on`,
  gender: 'cinsiyet, cinsiyeti, cins, cinsi, cinsiyet kodu, e k, k e, gender, sex, m f',
  motherName: `anne, ana, annesi, anne adi, ana adi, anne ad, ana ad, anne ismi, anne isim, annesinin adi, annenin adi,
    anne adi soyadi, mother, mother name, mothers name, mothers first name, mother first name, name of mother`,
  fatherName: `baba, babasi, baba adi, baba ad, baba ismi, baba isim, babasinin adi, babanin adi, baba adi soyadi,
    father, father name, fathers name, fathers first name, father first name, name of father`,
  birthPlace: `dogum yeri, dogum yer, dog yeri, d yeri, d yer, dogdugu yer, dogdugu il, dogum ili, dogum yeri il,
    birth place, place of birth, birth city, city of birth, birth province, born in, pob`,
  province: `il, ili, il adi, il ad, il kodu, il plaka kodu, plaka kodu, plaka, sehir, sehri, kent, vilayet, il ilce, ilce il,
    il sehir, province, province name, province code, city, state`,
  district: 'ilce, ilcesi, ilce adi, ilce ad, ilce semt, district, district name, county, town, borough',
  neighbourhood: `mahalle, mahallesi, mah, mh, mahalle adi, mahalle ad, mahalle koy, mahallesi koyu, koy mahalle, koy,
    koyu, neighbourhood, neighborhood, quarter, suburb, village`,
  address: `adres, adresi, acik adres, acik adresi, tam adres, ikametgah, ikamet, yerlesim yeri, adres 1, adres satiri,
    adres satiri 1, tebligat adresi, cadde, sokak, cadde sokak, sokak cadde, csbm, sokak adi, address, addr, address 1,
    address line, address line 1, street, street name, street address, full address`,
  postalCode: `posta kodu, posta kod, pk, p kodu, postal code, post code, zip, zip code`,
  phone: `telefon, telefonu, tel, tlf, telf, tel no, tlf no, telefon no, cep, cep no, cep tel, cep tel no, cep telefon,
    cep telefonu, cep telefon no, cep telefonu no, gsm, gsm no, irtibat no, iletisim no, phone, phone no, telephone,
    telephone no, mobile, mobile no, mobile phone, mobil, cell, cell phone, contact no`,
  email: `e posta, e posta adresi, e postasi, elektronik posta, e mail, e mail adresi, e mail address, mail, mail adresi,
    mail address`,
  occupation: 'meslek, meslegi, meslek adi, is, isi, is meslek, occupation, profession, job, job title',
  status: `durum, durumu, kayit durumu, yasam durumu, sag olu, hayat durumu, ikamet durumu, status, record status`,
});

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Vague headers, which give way to values that do not fit and to a clearer header. */
export const LOOSE_HEADERS =
  words(`dt first last given born kisi vatandas sakin plaka cins cinsi pk is isi durum durumu
  status reference id identity idno ikamet ek ke mf`);

export const SPELLINGS: Readonly<Record<string, string>> = {
  numara: 'no',
  numarasi: 'no',
  nosu: 'no',
  nu: 'no',
  num: 'no',
  nr: 'no',
  number: 'no',
};

/** Words that add nothing to a header: `Vatandaşın Adı` is `Adı`. */
export const FILLERS =
  words(`ve and the kisi kisinin vatandas vatandasin sakin sakinin hemsehri uye uyenin personel
  personelin ogrenci ogrencinin mukellef mukellefin abone musteri secmen basvuru basvuran basvuranin hak sahibi sahibinin
  bilgisi bilgileri bilgi zorunlu varsa guncel ikamet ikametgah ettigi oturdugu yasadigi yerlesim ev su resident residents
  residence citizen person customer member home current required`);

/** Words that make a column someone else's: `Eşinin Adı`. */
export const OTHER_PEOPLE =
  words(`es esi esinin anne annesi annesinin annenin ana baba babasi babasinin babanin veli
  velisi velinin velisinin veliye vasi vasisi vasinin vasisinin ebeveyn ebeveynin ebeveyni vekil yakini yakininin yakin cocuk cocugu cocugun reisi muhtar muhtari kaydeden hazirlayan gorevli
  bakici bakicisi bakicinin refakatci refakatcisi refakatcinin kefil kefilin carer caregiver
  acil spouse wife husband mother mothers father fathers parent guardian child childs guardians parents spouses emergency`);

/** Words that make a column about something else of the same person: `İş Adresi`, `Kızlık Soyadı`. */
export const OTHER_SUBJECTS =
  words(`eski onceki kizlik bekarlik nufus nufusa kutuk kutuge memleket memleketi registry is isyeri firma sirket kurum
  okul kullanici vergi seri cilt verildigi medeni egitim ogrenim saglik engel faks fax former previous old maiden middle
  nick work office company employer school user tax marital`);

/** A date under one of these is not a birth date, and a number not a phone or a postal code. */
export const OTHER_FACTS =
  words(`kayit olum vefat defin basvuru islem giris cikis baslangic baslama bitis evlilik evlenme tescil
  guncelleme olusturma olusturulma ekleme eklenme eklendi guncellendi degisiklik tasinma nakil gecerlilik verilis odeme teslim ziyaret beyan
  uyelik tutar tutari gelir borc maas yil yili yas yasi death died created updated added modified registered registration
  joined start end expiry issued paid visit amount income year age iban hesap sira hane sayfa baslik`);

/** Columns that hold a part of an address, and the words to put before a bare number in them. */
export const ADDRESS_PARTS = vocabulary({
  '': `cadde, sokak, cadde sokak, sokak cadde, sokak adi, csbm, bulvar, site, site adi, apartman, apartman adi, bina adi, blok,
    adres 1, adres 2, adres satiri 1, adres satiri 2, street, street name, street no, house no, address 1, address 2,
    address line 1, address line 2`,
  'No:':
    'kapi, kapi no, ev no, door, door no, building no, dis kapi, dis kapi no, bina no, no daire, kapi daire, kapi daire no',
  'Kat:': 'kat, kat no, floor',
  'Daire:': 'daire, daire no, ic kapi, ic kapi no, flat, flat no, apartment no',
});

export const SHORT_ADDRESS_PARTS = vocabulary({
  'No:': 'no, bina, k no, dk no, apt no, apartman no',
  'Daire:': 'd, d no, dr, da, dai, ik no, apt, apartment, unit',
});

export const STREET_WORDS = words(
  'cadde caddesi cad cd sokak sokagi sok sk bulvar bulvari blv meydan street road avenue',
);
