import { list } from './list.js';

/** Untidy lists that only look laid out, and are read as they stand. */
export const PLAIN_LISTS = [
  list(
    'header words in cells',
    'Ad;Soyad;Yakınlık;Tel Türü|Ali;Er;Baba;Cep|Nur;Ak;Anne;Telefon|Can;Su;Anne;Cep',
    'given|Ali|Nur|Can',
  ),
  list(
    'header words in notes',
    'Ad;Soyad;Eksik 1;Eksik 2;Eksik 3|Ali;Er;;;|Nur;Ak;Telefon;Adres;Doğum Tarihi|Can;Su;Adres;;',
    'given|Ali|Nur|Can',
  ),
  list('a column of quote marks', 'Ad;Soyad;Not|Ali;Er;"|Nur;Ak;"', 'given;family|Ali;Er|Nur;Ak'),
  list(
    'blank columns',
    ';Ad;;Soyad;;;Telefon|;Ali;;Er;;;05320001401|;Nur;;Ak;;;',
    'given;family;phone|Ali;Er;+905320001401|Nur;Ak;',
  ),
  list(
    'people named like places',
    'Ad Soyad;TC;Tel|Ali Er;#1;05320001401|Aydın Köylü|Muş Mah;#3|Nur Ak;#2;05320001402',
    'given;hood|Ali;|Aydın;|Muş;|Nur;',
  ),
  list(
    'people in capitals with nothing else',
    'Ad Soyad;TC;Tel|Ali Er;#1;05320001401|FATİH AYDIN|Nur Ak;#2;05320001402|YAVUZ SELİM|Can Su;#3;05320001403',
    'given;hood|Ali;|FATİH;|Nur;|YAVUZ;|Can;',
  ),
  list(
    'a family name that is a word for a place',
    'Ad;Soyad;TC|Ali;Er;#1|Veli;Köy;|Ece;Sokak;|Nur;Ak;#2',
    'given;hood|Ali;|Veli;|Ece;|Nur;',
  ),
  list(
    'sparse rows',
    'Ad;Soyad;Mahalle;Adres|Ali;Er;Yalı;Gül Sok. 3|Nur;Ak;;|Can;;;|Ece;Su;Gül;',
    'given;family;hood|Ali;Er;Yalı|Nur;Ak;|Can;;|Ece;Su;Gül',
  ),
  list(
    'a row with only its neighbourhood',
    'Ad;Soyad;Mahalle|Ali;Er;Yalı Mah.|;;Gül Mah.|Nur;Ak;',
    'given;hood|Ali;Yalı Mah.|Nur;',
  ),
  list(
    'a name and a neighbourhood alone',
    'Ad Soyad;TC;Mahalle|Ali Er;#1;Yalı Mah.|Can Su;;Gül Mahallesi|Nur Ak;#2;',
    'given;hood|Ali;Yalı Mah.|Can;Gül Mahallesi|Nur;',
  ),
  list(
    'totals and a signature',
    'Ad;Soyad;Tutar|Ali;Er;100|Nur;Ak;200|TOPLAM;;300||Düzenleyen: Veli Can',
    'given|Ali|Nur',
  ),
  list(
    'a spouse beside each person',
    'Adı;Soyadı;TC;Eşinin Adı;Eşinin Soyadı;Eşinin TC|Ali;Er;#1;Nur;Er;#2|Can;Su;#3;Ece;Su;#4',
    'given;id|Ali;#1|Can;#3',
  ),
  list(
    'a spouse under an upper header',
    'Başvuran;<;Eşi;<|Adı;Soyadı;Adı;Soyadı|Ali;Er;Nur;Er|Can;Su;Ece;Su',
    'given|Ali|Can',
  ),
  list(
    'parents under an upper header',
    'Adı;Soyadı;Annesinin;<;Babasının;<|^;^;Adı;Soyadı;Adı;Soyadı|Ali;Er;Gül;Er;Veli;Er|Can;Su;Ece;Su;Efe;Su',
    'given;mother;father|Ali;Gül;Veli|Can;Ece;Efe',
  ),
  list(
    'columns that a join repeated',
    'Ad;Soyad;TC;Ad;Soyad;TC|Ali;Er;#1;Ali;Er;#1|Nur;Ak;#2;Nur;Ak;#2',
    'given|Ali|Nur',
  ),
  list(
    'repeated payments',
    'Ad Soyad;Tarih;Tutar;Tarih;Tutar|Ali Er;01.02.2024;100;01.03.2024;100|Nur Ak;01.02.2024;200;;',
    'given;born|Ali;|Nur;',
  ),
  list(
    'a day, a month and a year of something else',
    'Ad;Soyad;Başvuru Günü;Başvuru Ayı;Başvuru Yılı|Ali;Er;3;4;2021|Nur;Ak;5;6;2022',
    'given;born|Ali;|Nur;',
  ),
  list(
    'counts of men and women',
    'Ad Soyad;Erkek;Kadın|Ali Er;2;1|Nur Ak;1;0|Can Su;0;3',
    'given;gender|Ali;|Nur;|Can;',
  ),
  list(
    'the death of someone else',
    'Ad;Soyad;Eşinin Ölüm Tarihi|Nur;Ak;03.01.2021|Ece;Su;04.02.2019',
    'given;status|Nur;active|Ece;active',
  ),
  list(
    'the phone of someone else',
    'Ad;Soyad;Telefon;Yakınının Telefonu|Ali;Er;05320001401;|Nur;Ak;;05320001402',
    'phone|+905320001401|',
  ),
  list(
    'a row number before the street',
    'No;Ad;Soyad;Sokak|1;Ali;Er;Gül Sok.|2;Nur;Ak;Lale Sok.',
    'address|Gül Sok.|Lale Sok.',
  ),
  list(
    'small numbers in the first row',
    'Sıra;Çocuk;Oda;Ad Soyad|1;2;3;Ali Er|2;1;2;Nur Ak',
    'given|Ali|Nur',
  ),
  list(
    'a note column with no header',
    'Adı Soyadı;;TC|Ali Er;taşındı;#1|Nur Ak;;#2|Can Su;aranacak;#3',
    'given;family|Ali;Er|Nur;Ak|Can;Su',
  ),
  list(
    'whole names in capitals',
    'Ad Soyad;TC|ALİ RIZA ER;#1|nur gül ak;#2|ECE Kaya;#3',
    'given;family|ALİ RIZA;ER|nur gül;ak|ECE;Kaya',
  ),
  list(
    'headers of names in notes',
    'Ad;Soyad;TC;Eksik 1;Eksik 2|Ali;Er;#1;;|Nur;Ak;;Soyadı;Telefon|Can;Su;#3;;',
    'given;family;id|Ali;Er;#1|Nur;Ak;|Can;Su;#3',
  ),
  list(
    'the whole name again after a gap',
    'Adı;Soyadı;;Adı Soyadı;Telefon|Ali;Er;;Ali Er;05320001401|Nur;Ak;;Nur Ak;05320001402',
    'given;phone|Ali;+905320001401|Nur;+905320001402',
  ),
  list(
    'a relative after a gap',
    'Ad Soyad;TC;İlçe;;Ad Soyad;Yakınlığı;Not|Ali Er;#1;Mamak;;Can Er;Oğlu;|Nur Ak;#2;Mamak;;Ece Ak;Kızı;',
    'given|Ali|Nur',
  ),
  list(
    'a date of payment',
    'Ad;Soyad;Ö. Tarihi;Tutar|Ali;Er;03.01.2024;100|Nur;Ak;04.01.2024;200',
    'born;status|;active|;active',
  ),
  list(
    'a street and a number with no name',
    'Sokak;No;Ad Soyad|Gül Sok.;3;Ali Er|Lale Sok.;4;|;;Nur Ak',
    'given;address|Ali;Gül Sok. No:3|Nur;',
  ),
  list(
    'a numbered person with nothing else',
    'No;Ad Soyad;TC|1;Ali Er;#1|2;Fatih Aydın|3;Nur Ak;#2',
    'given|Ali|Fatih|Nur',
  ),
  list('a maiden name', 'Adı;Soyadı;Kızlık Soyadı|Nur;Ak;Er|Ece;Su;Öz', 'given;family|Nur;Ak|Ece;Su'),
];
