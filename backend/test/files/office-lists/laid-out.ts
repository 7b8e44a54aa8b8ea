import { list } from './list.js';

/** Lists that were laid out for paper, in the words of many offices. */
export const LAID_OUT_LISTS = [
  list(
    'a borrowed number',
    'İSİM;SOYİSİM;KİMLİK NUMARASI;D.TARİHİ|Nur;Ak;#1;01.02.1985|Efe;Ak;#1;03.04.2015',
    'given;born|Nur;1985-02-01|Efe;2015-04-03',
  ),
  list(
    'capitals after the given names',
    'Tel;İsim Soyisim|05320001001;Elif Su ÖZ TÜRK|05320001002;M. Ali IŞIK|05320001003;Can ER',
    'given;family|Elif Su;ÖZ TÜRK|M. Ali;IŞIK|Can;ER',
  ),
  list(
    'capitals before the given names',
    'Full Name;Phone|KARA YILDIZ Ayşe;05320001001|ÇELİK Ali Rıza;05320001002',
    'given;family|Ayşe;KARA YILDIZ|Ali Rıza;ÇELİK',
  ),
  list(
    'a date in three English columns',
    'First Name;Last Name;Birth Year;Birth Month;Birth Day|Ali;Er;1970;3;9|Nur;Ak;1988;11;25',
    'given;born|Ali;1970-03-09|Nur;1988-11-25',
  ),
  list(
    'a date with the name of its month',
    'AD;SOYAD;GÜN;AY;YIL|Ali;Er;09;Mart;1970|Nur;Ak;25;KASIM;1988',
    'given;born|Ali;1970-03-09|Nur;1988-11-25',
  ),
  list(
    'a date in three abbreviated columns',
    'Ad;Soyad;D. Gün;D. Ay;D. Yıl|Ali;Er;9;3;1970|Nur;Ak;5;11;1988',
    'given;born|Ali;1970-03-09|Nur;1988-11-05',
  ),
  list(
    'a date in three columns under one header',
    'Adı;Soyadı;Doğum Tarihi;<;<|^;^;Gün;Ay;Yıl|Ali;Er;9;3;1970|Nur;Ak;5;11;1988',
    'given;born|Ali;1970-03-09|Nur;1988-11-05',
  ),
  list(
    'a date in three columns with no lower header',
    'Adı;Soyadı;Doğum Tarihi;<;<;İlçe|Ali;Er;19;3;1970;Mamak|Nur;Ak;5;11;1988;Mamak',
    'given;born|Ali;1970-03-19|Nur;1988-11-05',
  ),
  list(
    'a date in three columns with units in brackets',
    'Adı;Soyadı;Doğum Tarihi (Gün);Doğum Tarihi (Ay);Doğum Tarihi (Yıl)|Ali;Er;9;3;1970|Nur;Ak;5;11;1988',
    'given;born|Ali;1970-03-09|Nur;1988-11-05',
  ),
  list(
    'a date and a place',
    'Ad Soyad;D.Tarihi / Yeri|Ali Er;09/03/1970 - Kars|Nur Ak;25 Kasım 1988, Afşin|Can Su;1965 Of',
    'given;in|Ali;Kars|Nur;Afşin|Can;Of',
  ),
  list(
    'a date and a place in English',
    'Name;Surname;Date and Place of Birth|Ali;Er;1970-03-09 Kars|Nur;Ak;25.11.1988 (Van)',
    'born;in|1970-03-09;Kars|1988-11-25;Van',
  ),
  list(
    'a date and a place with no space',
    'ADI SOYADI;DOĞUM TARİHİ-YERİ|Ali Er;09.03.1970/KARS|Nur Ak;25.11.1988-VAN',
    'born;in|1970-03-09;Kars|1988-11-25;Van',
  ),
  list(
    'a date of death',
    'İsim;Soyisim;Vefat Tarihi;Doğum|Ali;Er;03.01.2021;01.01.1940|Nur;Ak;-;02.02.1950',
    'born;status|1940-01-01;deceased|1950-02-02;active',
  ),
  list(
    'a date of death in English',
    'Name;Surname;Date of Death|Ali;Er;2021-01-03|Nur;Ak;',
    'born;status|;deceased|;active',
  ),
  list(
    'a year of death',
    'Ad;Soyad;Doğum Yılı;Ölüm Yılı|Ali;Er;1940;2021|Nur;Ak;1950;',
    'given;status|Ali;deceased|Nur;active',
  ),
  list(
    'a date of death beside a status',
    'Ad;Soyad;Durum;Öl. Tarihi|Ali;Er;;03.01.2021|Nur;Ak;Aktif;',
    'born;status|;deceased|;active',
  ),
  list(
    'ditto marks of several shapes',
    "İsim;Soyisim;Köy;Açık Adres|Ali;Er;Akören;Gül Sok. 3|Nur;〃;'';”|Can;-\"-;//;,,",
    'family;hood;address|Er;Akören;Gül Sok. 3|Er;Akören;Gül Sok. 3|Er;Akören;Gül Sok. 3',
  ),
  list(
    'ditto words',
    'Ad;Soyad;Mahalle;Adres|Ali;Er;Yalı;Gül Sok. 3|Nur;Er;aynı;AYNI ADRES|Can;Er;" ";"   "   "',
    'hood;address|Yalı;Gül Sok. 3|Yalı;Gül Sok. 3|Yalı;Gül Sok. 3',
  ),
  list(
    'a street and a door',
    'S.No;AD SOYAD;CADDE/SOKAK;NO;D|1;Ali Er;Gül Cad.;12/A;3|2;Nur Ak;1402. Sokak;7;1',
    'given;address|Ali;Gül Cad. No:12/A Daire:3|Nur;1402. Sokak No:7 Daire:1',
  ),
  list(
    'a street and a door after a row number',
    'No;İsim;Soyisim;Cadde;No;Daire No|1;Ali;Er;Gül Cad.;1;3|2;Nur;Ak;Lale Cad.;2;1',
    'address|Gül Cad. No:1 Daire:3|Lale Cad. No:2 Daire:1',
  ),
  list(
    'a street and a door in English',
    'Name;Surname;Street;No.;Flat|Ali;Er;Gül Cad.;12;3|Nur;Ak;Lale Sok.;7;1',
    'address|Gül Cad. No:12 Daire:3|Lale Sok. No:7 Daire:1',
  ),
  list('foreigners first', 'YKN;TCKN;İsim;Soyisim|99000041182;;Rima;Haddad|;#1;Ali;Er', 'id|99000041182|#1'),
  list(
    'foreigners in English',
    'Name;Surname;National ID;Foreigner ID|Ali;Er;#1;-|Rima;Haddad;-;99000041182',
    'id|#1|99000041182',
  ),
  list(
    'foreigners under protection',
    'Ad;Soyad;T.C. No;Geçici Koruma No|Ali;Er;#1;|Rima;Haddad;;99000041182',
    'id|#1|99000041182',
  ),
  list('gender ticks in one header row', 'ADI SOYADI;ERKEK;KIZ|Ali Er;✓;|Nur Ak;;✓', 'gender|male|female'),
  list(
    'gender ticks in English',
    'Name;Surname;Sex;<|^;^;M;F|Ali;Er;x;|Nur;Ak;;x',
    'given;gender|Ali;male|Nur;female',
  ),
  list('gender ticks as ones and zeros', 'Ad;Soyad;E;K|Ali;Er;1;0|Nur;Ak;0;1', 'gender|male|female'),
  list(
    'gender ticks that repeat the letter',
    'Ad;Soyad;Cinsiyet;<|^;^;Bay;Bayan|Ali;Er;E;|Nur;Ak;;K',
    'gender|male|female',
  ),
  list(
    'three phones',
    'Ad Soyad;GSM;Sabit Hat;İş Tel|Ali Er;;0312 310 14 01;|Nur Ak;532 000 14 02;;|Can Su;-;;0312 310 14 03',
    'phone|+903123101401|+905320001402|+903123101403',
  ),
  list(
    'two phones under one header',
    'Adı;Soyadı;Telefon;<|^;^;Ev;Cep|Ali;Er;03123101401;|Nur;Ak;;05320001402',
    'phone|+903123101401|+905320001402',
  ),
  list(
    'two phones in English',
    'Name;Surname;Landline;Mobile|Ali;Er;03123101401;|Nur;Ak;;05320001402',
    'phone|+903123101401|+905320001402',
  ),
  list(
    'a phone merged down',
    'Hane;İsim;Soyisim;Köyü;Telefon|1;Ali;Er;Akören;05320001402|^;Nur;^;^;^|2;Can;Su;^;',
    'family;hood;phone|Er;Akören;+905320001402|Er;Akören;+905320001402|Su;Akören;',
  ),
  list(
    'one English header over two names',
    'Full Name;<;Phone|Ali Rıza;Er;05320001401|Nur;Ak;05320001402',
    'given;family|Ali Rıza;Er|Nur;Ak',
  ),
  list(
    'one header over two names, at the end',
    'TC;ÜYENİN ADI VE SOYADI;<|#1;ALİ RIZA;ER|#2;NUR;AK',
    'given;family|ALİ RIZA;ER|NUR;AK',
  ),
  list(
    'one header over two names, the family first',
    'Soyadı Adı;<;TC|Er;Ali Rıza;#1|Ak;Nur;#2',
    'given;family|Ali Rıza;Er|Nur;Ak',
  ),
  list(
    'column numbers in brackets',
    'EK-3 FORMU|Ad;Soyad;İlçe|(1);(2);(3)|Ali;Er;Mamak|Nur;Ak;Mamak',
    'given|Ali|Nur',
  ),
  list('column letters', 'Ad;Soyad;İlçe;Tel|A;B;C;D|Ali;Er;Mamak;|Nur;Ak;Mamak;', 'given|Ali|Nur'),
  list('Roman column numbers', 'Ad;Soyad;İlçe;Tel|I;II;III;IV|Ali;Er;Mamak;|Nur;Ak;Mamak;', 'given|Ali|Nur'),
  list(
    'column numbers that skip the first',
    'Sıra;Adı Soyadı;TC|;1;2|1;Ali Er;#1|2;Nur Ak;#2',
    'given|Ali|Nur',
  ),
  list(
    'the mother before the father',
    'Ad Soyad;ANNE - BABA ADI|Ali Er;Gül - Osman|Nur Ak;Ayşe Nur-Veli',
    'mother;father|Gül;Osman|Ayşe Nur;Veli',
  ),
  list(
    'parents with a comma',
    'Ad Soyad;Ana ve Baba Adı|Ali Er;Gül, Osman|Nur Ak;Ayşe ve Veli',
    'mother;father|Gül;Osman|Ayşe;Veli',
  ),
  list(
    'parents in English',
    "Name;Surname;Father's / Mother's Name|Ali;Er;Osman / Gül|Nur;Ak;/ Ayşe",
    'mother;father|Gül;Osman|Ayşe;',
  ),
  list(
    'parents with both headers whole',
    'Ad Soyad;Baba Adı / Anne Adı|Ali Er;Osman Gül|Nur Ak;Veli / Ayşe',
    'mother;father|Gül;Osman|Ayşe;Veli',
  ),
  list(
    'the home before the registry',
    'AD SOYAD;YERLEŞİM YERİ;<;<;NÜFUS KAYDI;<;<|^;İLİ;İLÇESİ;MAHALLESİ;İLİ;İLÇESİ;KÖYÜ|Ali Er;Ankara;Mamak;Yalı;Sivas;Zara;Akören|Nur Ak;Ankara;Mamak;Gül;Rize;Pazar;Derin',
    'province;district;hood|Ankara;Mamak;Yalı|Ankara;Mamak;Gül',
  ),
  list(
    'the registry and the home in English',
    'Name;Surname;Place of Registration;<;Residence;<|^;^;Province;District;Province;District|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the home town and the home',
    'Adı;Soyadı;Memleketi;<;Oturduğu Yer;<|^;^;İl;İlçe;İl;İlçe|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the registry and the home in one row',
    'Adı;Soyadı;Kütük İli;Kütük İlçesi;Adres İli;Adres İlçesi|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the guardian before the child',
    'VELİSİNİN;<;<;ÖĞRENCİNİN;<;<|Adı;Soyadı;TC No;Adı;Soyadı;TC No|Ali;Er;#1;Efe;Er;#2|Nur;Ak;#3;Ece;Ak;#4',
    'given;id|Efe;#2|Ece;#4',
  ),
  list(
    'a second name in English',
    'First Name;Middle Name;Last Name|Ali;Rıza;Er|Nur;;Ak',
    'given;family|Ali Rıza;Er|Nur;Ak',
  ),
  list(
    'a second name after the family name',
    'SOYADI;ADI;GÖBEK ADI|Er;Ali;Rıza|Ak;Nur;-',
    'given;family|Ali Rıza;Er|Nur;Ak',
  ),
  list('numbered given names', '1. Adı;2. Adı;Soyadı|Ali;Rıza;Er|Nur;;Ak', 'given;family|Ali Rıza;Er|Nur;Ak'),
  list(
    'given names numbered behind',
    'İsim;İsim 2;Soyisim|Ali;Rıza;Er|Nur;;Ak',
    'given;family|Ali Rıza;Er|Nur;Ak',
  ),
  list(
    'a second list in other words',
    'Ad;Soyad;Telefon;İlçe|Ali;Er;05320001401;Mamak|Nur;Ak;05320001402;Mamak|SOYİSİM;İSİM;İLÇESİ;CEP|Su;Can;Çankaya;05320001403',
    'given;family;district;phone|Ali;Er;Mamak;+905320001401|Nur;Ak;Mamak;+905320001402|Can;Su;Çankaya;+905320001403',
  ),
  list(
    'a second list with a title and fewer columns',
    'TC;Ad;Soyad;Baba Adı|#1;Ali;Er;Osman|#2;Nur;Ak;Veli||EK LİSTE|Soyad;Ad;TC|Su;Can;#3',
    'given;family;id|Ali;Er;#1|Nur;Ak;#2|Can;Su;#3',
  ),
  list(
    'a second list with whole names',
    'TC;Ad;Soyad|#1;Ali;Er|#2;Nur;Ak||Adı Soyadı;TC Kimlik No|Can Su;#3',
    'given;family;id|Ali;Er;#1|Nur;Ak;#2|Can;Su;#3',
  ),
  list(
    'a second list with parted names',
    'Adı Soyadı;TC|Ali Er;#1|Nur Ak;#2||TC;Soyadı;Adı|#3;Su;Can',
    'given;family;id|Ali;Er;#1|Nur;Ak;#2|Can;Su;#3',
  ),
  list(
    'a second list with another column',
    'Ad;Soyad;TC|Ali;Er;#1|Nur;Ak;#2||Telefon;Soyad;Ad;TC|05320001403;Su;Can;#3',
    'given;id;phone|Ali;#1;|Nur;#2;|Can;#3;+905320001403',
  ),
  list(
    'villages as headings',
    'İsim;Soyisim;Tel|AKÖREN KÖYÜ;<;<|Ali;Er;05320001401|DERİN KÖYÜ;<;<|Nur;Ak;05320001402',
    'given;hood|Ali;AKÖREN KÖYÜ|Nur;DERİN KÖYÜ',
  ),
  list(
    'labelled headings',
    'Ad;Soyad;TC|Mahalle: Yalı|Ali;Er;#1||Mahalle: Gül|Nur;Ak;#2',
    'given;hood|Ali;Yalı|Nur;Gül',
  ),
  list(
    'headings with the label in a cell of its own',
    'Ad;Soyad;TC|Mahalle:;Yalı|Ali;Er;#1|Mahalle:;Gül|Nur;Ak;#2',
    'given;hood|Ali;Yalı|Nur;Gül',
  ),
  list(
    'headings with a count beside them',
    'Ad;Soyad;TC|Yalı Mahallesi;;2 kişi|Ali;Er;#1|Can;Su;#3|Gül Mahallesi;;1 kişi|Nur;Ak;#2',
    'given;hood|Ali;Yalı Mahallesi|Can;Yalı Mahallesi|Nur;Gül Mahallesi',
  ),
  list(
    'headings with the headman beside them',
    'Sıra;Ad Soyad;TC|Yalı Mah.;;Muhtar: Veli Can|1;Ali Er;#1|Gül Mah.;;Muhtar: Ece Su|1;Nur Ak;#2',
    'given;hood|Ali;Yalı Mah.|Nur;Gül Mah.',
  ),
  list(
    'headings above repeated headers',
    'YALI MAHALLESİ|Ad;Soyad;TC|Ali;Er;#1||GÜL MAHALLESİ|Ad;Soyad;TC|Nur;Ak;#2',
    'given;hood|Ali;YALI MAHALLESİ|Nur;GÜL MAHALLESİ',
  ),
  list(
    'headings with subtotals',
    'No;Ad Soyad;TC|;Yalı Mh. (1 kişi)|1;Ali Er;#1|;Ara Toplam;1|;Gül Mh. (1 kişi)|1;Nur Ak;#2|;Ara Toplam;1',
    'given;hood|Ali;Yalı Mh.|Nur;Gül Mh.',
  ),
  list(
    'headings in English',
    'Name;Surname;Phone|Yalı Neighbourhood|Ali;Er;05320001401|Akören Village|Nur;Ak;05320001402',
    'given|Ali|Nur',
  ),
  list(
    'streets as headings',
    'Ad Soyad;TC;Tel|LALE SOKAK;<;<|Ali Er;#1;|GÜL CADDESİ;<;<|Nur Ak;#2;',
    'given|Ali|Nur',
  ),
  list(
    'bare merged headings',
    'Ad Soyad;TC;Tel|BAHÇELİEVLER;<;<|Ali Er;#1;|Can Su;#3;|YEŞİL TEPE;<;<|Nur Ak;#2;',
    'given|Ali|Can|Nur',
  ),
  list('groups as headings', 'Ad;Soyad;TC|1. GRUP|Ali;Er;#1|YEDEK LİSTE|Nur;Ak;#2', 'given|Ali|Nur'),
  list(
    'three blocks with no gap',
    'İsim;Soyisim;İsim;Soyisim;İsim;Soyisim|Ali;Er;Can;Su;Efe;Öz|Nur;Ak;Ece;Al',
    'given;family|Ali;Er|Nur;Ak|Can;Su|Ece;Al|Efe;Öz',
  ),
  list(
    'two blocks under a title',
    'YARDIM LİSTESİ;<;<;<;<;<|S.N.;AD SOYAD;TELEFON;S.N.;AD SOYAD;TELEFON|1;Ali Er;05320001401;3;Can Su;05320001403|2;Nur Ak;05320001402;4',
    'given;phone|Ali;+905320001401|Nur;+905320001402|Can;+905320001403',
  ),
  list(
    'two blocks, each under its place',
    'Yalı Mahallesi;<;;Gül Mahallesi;<|Ad Soyad;TC;;Ad Soyad;TC|Ali Er;#1;;Can Su;#3|Nur Ak;#2',
    'given;hood|Ali;Yalı Mahallesi|Nur;Yalı Mahallesi|Can;Gül Mahallesi',
  ),
  list(
    'two blocks in other words',
    'Adı Soyadı;TC Kimlik No;;Ad Soyad;TC No|Ali Er;#1;;Can Su;#3|Nur Ak;#2;;Ece Al;#4',
    'given;id|Ali;#1|Nur;#2|Can;#3|Ece;#4',
  ),
  list(
    'capitals that are given names too',
    'Ad Soyad;TC|Perran AYDIN ER;#1|Tomris DOĞAN;#2',
    'given;family|Perran;AYDIN ER|Tomris;DOĞAN',
  ),
  list('root signs as ticks', 'Ad;Soyad;Kadın (K);Erkek (E)|Ali;Er;;√|Nur;Ak;√;', 'gender|male|female'),
  list('gender ticks with dashes', 'Ad;Soyad;Male;Female|Ali;Er;Yes;-|Nur;Ak;-;XX', 'gender|male|female'),
  list(
    'a date of burial',
    'Ad;Soyad;Defin Tarihi|Ali;Er;03.01.2011|Nur;Ak;',
    'born;status|;deceased|;active',
  ),
  list(
    'a date of death with a hint',
    'Ad;Soyad;Varsa Vefat Tarihi|Ali;Er;03.01.2011|Nur;Ak;',
    'born;status|;deceased|;active',
  ),
  list(
    'a building between the street and the door',
    'Ad Soyad;Sokağı;Apartman;No;Kat;Daire|Ali Er;Gül Sok.;Huzur Apt.;12;2;3',
    'address|Gül Sok. Huzur Apt. No:12 Kat:2 Daire:3',
  ),
  list(
    'an abbreviated street',
    'Ad Soyad;Cad./Sok.;Numara;Dai.|Ali Er;Gül Sok.;12;3|Nur Ak;Lale Cad.;7;',
    'address|Gül Sok. No:12 Daire:3|Lale Cad. No:7',
  ),
  list(
    'an address in parts under one header',
    'Adı Soyadı;Adresi;<;<;<|^;Mahalle;Sokak;No;Daire|Ali Er;Yalı;Gül Sok.;12;3|Nur Ak;Yalı;Lale Cad.;7;1',
    'hood;address|Yalı;Gül Sok. No:12 Daire:3|Yalı;Lale Cad. No:7 Daire:1',
  ),
  list(
    'the neighbourhood between the street and the door',
    'Ad Soyad;Sokak;Mahalle;No;Daire|Ali Er;Gül Sok.;Yalı;12;3|Nur Ak;Lale Cad.;Yalı;7;1',
    'address|Gül Sok. No:12 Daire:3|Lale Cad. No:7 Daire:1',
  ),
  list(
    'a door and a flat in one cell',
    'Ad Soyad;Sokak;No/Daire|Ali Er;Gül Sok.;12/3|Nur Ak;Lale Cad.;7',
    'address|Gül Sok. No:12/3|Lale Cad. No:7',
  ),
  list(
    'phones with their kind in brackets',
    'Ad Soyad;Telefon (Ev);Telefon (İş);Cep Numarası|Ali Er;03123101401;;|Nur Ak;;03123101402;|Can Su;;;05320001403',
    'phone|+903123101401|+903123101402|+905320001403',
  ),
  list(
    'phones with a word for none',
    'Ad Soyad;Şahsi Telefon;Sabit Telefonu|Ali Er;yok;03123101401|Nur Ak;05320001402;yok',
    'phone|+903123101401|+905320001402',
  ),
  list(
    'foreigners under an upper header',
    'Adı;Soyadı;Kimlik No;<|^;^;T.C.;Yabancı|Ali;Er;#1;|Rima;Haddad;;99000041182',
    'id|#1|99000041182',
  ),
  list(
    'parents in brackets',
    'Ad Soyad;Ebeveyn Adları (Anne/Baba)|Ali Er;Gül/Osman|Nur Ak;Ayşe/Veli',
    'mother;father|Gül;Osman|Ayşe;Veli',
  ),
  list(
    'parents on two lines',
    'Ad Soyad;Baba Adı\nAna Adı|Ali Er;Osman\nGül|Nur Ak;Veli\nAyşe',
    'mother;father|Gül;Osman|Ayşe;Veli',
  ),
  list(
    'the registry and the address as details',
    'Adı;Soyadı;NÜFUS BİLGİLERİ;<;ADRES BİLGİLERİ;<|^;^;İl;İlçe;İl;İlçe|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the registry and a plain address',
    'Adı;Soyadı;Nüf. Kay. Old.;<;Adresi;<|^;^;İl;İlçe;İl;İlçe|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the place left and the place reached',
    'Adı;Soyadı;Geldiği Yer;<;Yerleştiği Yer;<|^;^;İl;İlçe;İl;İlçe|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'province;district|Ankara;Mamak|Ankara;Mamak',
  ),
  list(
    'the place of birth and the home',
    'Adı;Soyadı;Doğum Yeri;<;Adres;<|^;^;İl;İlçe;İl;İlçe|Ali;Er;Sivas;Zara;Ankara;Mamak|Nur;Ak;Rize;Pazar;Ankara;Mamak',
    'in;province;district|Sivas;Ankara;Mamak|Rize;Ankara;Mamak',
  ),
  list(
    'the carer before the person cared for',
    'Bakıcının;<;Engellinin;<|Adı Soyadı;TC No;Adı Soyadı;TC No|Ali Er;#1;Efe Er;#2|Nur Ak;#3;Ece Ak;#4',
    'given;id|Efe;#2|Ece;#4',
  ),
  list(
    'the guardian before the pupil in English',
    'Parent;<;Student;<|Name;Surname;Name;Surname|Ali;Er;Efe;Er|Nur;Ak;Ece;Ak',
    'given|Efe|Ece',
  ),
  list(
    'the guardian before the trainee',
    'Sıra;Veli Bilgileri;<;Kursiyer Bilgileri;<|^;Ad Soyad;Telefon;Ad Soyad;Doğum Tarihi|1;Ali Er;05320001401;Efe Er;01.02.2015|2;Nur Ak;05320001402;Ece Ak;03.04.2016',
    'given;born|Efe;2015-02-01|Ece;2016-04-03',
  ),
  list(
    'column numbers under two header rows',
    'Adı;Soyadı;Cinsiyeti;<|^;^;E;K|1;2;3;4|Ali;Er;X;|Nur;Ak;;X',
    'given;gender|Ali;male|Nur;female',
  ),
  list(
    'column numbers with a sum',
    'Sıra;Ad Soyad;Gıda;Yakacak;Toplam|1;2;3;4;5=3+4|1;Ali Er;10;20;30|2;Nur Ak;10;10;20',
    'given|Ali|Nur',
  ),
  list(
    'a second list that stands further right',
    'TC;Ad;Soyad|#1;Ali;Er|#2;Nur;Ak||;;Soyad;Ad;TC|;;Su;Can;#3',
    'given;id|Ali;#1|Nur;#2|Can;#3',
  ),
  list(
    'a second list of two columns in English',
    'Name;Surname|Ali;Er|Nur;Ak|Surname;Name|Su;Can',
    'given;family|Ali;Er|Nur;Ak|Can;Su',
  ),
  list(
    'numbered headings',
    'No;Ad Soyad;TC|1;YALI MAHALLESİ|1;Ali Er;#1|2;GÜL MAHALLESİ|1;Nur Ak;#2',
    'given;hood|Ali;YALI MAHALLESİ|Nur;GÜL MAHALLESİ',
  ),
  list(
    'headings with a bare count',
    'Ad;Soyad;TC|Yalı Mahallesi;Kişi sayısı;1|Ali;Er;#1|Gül Mahallesi;;1|Nur;Ak;#2',
    'given;hood|Ali;Yalı Mahallesi|Nur;Gül Mahallesi',
  ),
  list(
    'headings with two places',
    'Ad;Soyad;TC|İlçe: Mamak;Mahalle: Yalı|Ali;Er;#1|Zara İlçesi;Akören Köyü|Nur;Ak;#2',
    'given;district;hood|Ali;Mamak;Yalı|Nur;Zara;Akören Köyü',
  ),
  list(
    'headings with a remark in the same cell',
    'Ad Soyad;TC|Yalı Mahallesi - Muhtar: Veli Can|Ali Er;#1|Gül Mahallesi (yeni kayıtlar)|Nur Ak;#2',
    'given;hood|Ali;Yalı Mahallesi|Nur;Gül Mahallesi',
  ),
  list(
    'headings in one word among others',
    'Ad Soyad;TC|Yalı Mahallesi|Ali Er;#1|Can Su;#3|YENİMAHALLE|Nur Ak;#2|Ece Al;#4|Gül Mahallesi|Efe Öz;#5',
    'given;hood|Ali;Yalı Mahallesi|Can;Yalı Mahallesi|Nur;YENİMAHALLE|Ece;YENİMAHALLE|Efe;Gül Mahallesi',
  ),
  list(
    'headings named after people and days',
    'Ad Soyad;TC|MEHMET AKİF ERSOY MAH.|Ali Er;#1|19 MAYIS MAHALLESİ|Nur Ak;#2|100. YIL MH|Can Su;#3',
    'given;hood|Ali;MEHMET AKİF ERSOY MAH.|Nur;19 MAYIS MAHALLESİ|Can;100. YIL MH',
  ),
  list(
    'regions and blocks as headings',
    'Ad Soyad;TC|Ali Er;#1|2. BÖLGE|Nur Ak;#2|B BLOK|Can Su;#3',
    'given|Ali|Nur|Can',
  ),
  list(
    'a first heading above the header',
    'Yalı Mahallesi|Ad Soyad;TC|Ali Er;#1|Gül Mahallesi|Nur Ak;#2',
    'given;hood|Ali;Yalı Mahallesi|Nur;Gül Mahallesi',
  ),
  list(
    'a date in three columns that are apart',
    'Doğum Yılı;Ad;Soyad;Doğum Ayı;Doğum Günü|1970;Ali;Er;3;9|1988;Nur;Ak;11;25',
    'born|1970-03-09|1988-11-25',
  ),
  list(
    'a date in three columns of short words',
    'Ad;Soyad;Doğ.Gün;Doğ.Ay;Doğ.Yıl|Ali;Er;9;3;70|Nur;Ak;25;11;88',
    'born|1970-03-09|1988-11-25',
  ),
  list(
    'a date in three columns in a sentence',
    'Ad;Soyad;Doğduğu Gün;Doğduğu Ay;Doğduğu Yıl|Ali;Er;9;3;1970|Nur;Ak;25;11;1988',
    'born|1970-03-09|1988-11-25',
  ),
  list(
    'a date and a village',
    'Ad Soyad;D. Tar. ve Yeri|Ali Er;09.03.1970 Akören Köyü|Nur Ak;25.11.1988 Köln',
    'born;in|1970-03-09;Akören Köyü|1988-11-25;Köln',
  ),
  list(
    'a year and a place',
    'Ad Soyad;Doğum Yılı ve Yeri|Ali Er;09.03.1970 Kars|Nur Ak;25.11.1988 Van',
    'born;in|1970-03-09;Kars|1988-11-25;Van',
  ),
  list(
    'a date of death among the living',
    'Ad;Soyad;Vefat Ettiği Tarih;Doğum Tarihi|Ali;Er;12 Mart 2020;01.01.1940|Nur;Ak;Sağ;02.02.1950|Can;Su;00.00.0000;03.03.1960',
    'status|deceased|active|active',
  ),
  list(
    'ditto marks under a parent',
    'Adı Soyadı;Baba Adı;İl;İlçe|Ali Er;Veli;Sivas;Zara|Nur Er;";";"|Can Su;Osman;";Hafik',
    'father;province;district|Veli;Sivas;Zara|Veli;Sivas;Zara|Osman;Sivas;Hafik',
  ),
  list(
    'a ditto mark for the family name in a whole name',
    'Adı Soyadı;TC|Ali Er;#1|Nur ";#2|Ece Su ";#3',
    'given;family|Ali;Er|Nur;Er|Ece Su;Er',
  ),
  list(
    'the word for a ditto mark',
    'Ad;Soyad;Adres|Ali;Er;Gül Sok. 3|Nur;Er;denden|Can;Er;Aynı hane',
    'address|Gül Sok. 3|Gül Sok. 3|Gül Sok. 3',
  ),
  list(
    'a street with its neighbourhood and an inner door',
    'Ad Soyad;Mah.;Sk.;No;İç Kapı|Ali Er;Yalı;Gül Sk.;12;3',
    'address|Gül Sk. No:12 Daire:3',
  ),
  list(
    'foreigners by the start of their number',
    "Ad;Soyad;T.C.;99'lu No|Ali;Er;#1;|Rima;Haddad;;99000041182",
    'id|#1|99000041182',
  ),
  list('gender ticks in plural', 'Ad Soyad;Erkekler;Kadınlar|Ali Er;X;|Nur Ak;;X', 'gender|male|female'),
  list('gender ticks in short', 'Ad Soyad;Erk.;Kad.|Ali Er;*;|Nur Ak;;*', 'gender|male|female'),
  list(
    'phones with one word each',
    'Ad Soyad;Ev;Cep|Ali Er;03123101401;|Nur Ak;;05320001402',
    'phone|+903123101401|+905320001402',
  ),
  list(
    'numbered phones',
    'Ad Soyad;Tel1;Tel2|Ali Er;03123101401;|Nur Ak;;05320001402',
    'phone|+903123101401|+905320001402',
  ),
  list(
    'a second name in short',
    'Ad;2.Ad;Soyad;2.Soyad|Ali;Rıza;Er;|Nur;;Ak;Su',
    'given;family|Ali Rıza;Er|Nur;Ak Su',
  ),
  list('a second name with a hint', 'Ad;Varsa İkinci İsmi;Soyad|Ali;Rıza;Er|Nur;;Ak', 'given|Ali Rıza|Nur'),
  list(
    'parents in short',
    'Ad Soyad;Baba-Ana|Ali Er;Osman-Gül|Nur Ak;Veli-Ayşe',
    'mother;father|Gül;Osman|Ayşe;Veli',
  ),
  list(
    'one header over two given names each',
    'No;İsim - Soyisim;<;Tel|1;Ali Rıza;Kaya;|2;Ayşe Nihan;Demir;|3;Mehmet Berkcan;Su;',
    'given;family|Ali Rıza;Kaya|Ayşe Nihan;Demir|Mehmet Berkcan;Su',
  ),
  list(
    'one header over a province and a district',
    'Ad Soyad;İl / İlçe;<|Ali Er;Sivas;Zara|Nur Ak;Rize;Pazar',
    'province;district|Sivas;Zara|Rize;Pazar',
  ),
  list(
    'headings in the first of two name columns',
    'Adı;Soyadı;Doğum Tarihi|--- Yalı Mahallesi ---|Ali;Er;19.03.1970|Mahallesi : Gül|Nur;Ak;25.11.1988',
    'given;hood|Ali;Yalı Mahallesi|Nur;Gül',
  ),
  list(
    'headings with no space before the word',
    'Ad Soyad;TC|YALI MAH.SAKİNLERİ|Ali Er;#1|M.AKİF MH.|Nur Ak;#2',
    'given|Ali|Nur',
  ),
  list(
    'headings that say who lives there',
    "Ad Soyad;TC|Yalı Mahallesinde Oturanlar|Ali Er;#1|Gül Mahallesi'nde ikamet edenler|Nur Ak;#2",
    'given|Ali|Nur',
  ),
  list(
    'towns and estates as headings',
    'Ad Soyad;TC|Akören Beldesi|Ali Er;#1|Derin Mezrası|Nur Ak;#2|Huzur Sitesi|Can Su;#3',
    'given|Ali|Nur|Can',
  ),
  list(
    'two blocks of names alone',
    'Adı Soyadı;;Adı Soyadı|Ali Er;;Can Su|Nur Ak;;Ece Al',
    'given|Ali|Nur|Can|Ece',
  ),
  list(
    'two blocks with numbered headers',
    'Ad;Soyad;TC;Ad2;Soyad2;TC2|Ali;Er;#1;Can;Su;#3|Nur;Ak;#2;Ece;Al;#4',
    'given;family|Ali;Er|Nur;Ak|Can;Su|Ece;Al',
  ),
  list(
    'a stand-in number',
    'Name;Surname;ID No|Ali;Er;22222222220|Nur;Ak;22222222220|Can;Su;#1',
    'given|Ali|Nur|Can',
  ),
  list(
    'a door that a script wrote as a decimal',
    'Ad Soyad;Sokak;No|Ali Er;1402. Sokak;3.0|Nur Ak;Gül Sok.;12/A',
    'address|1402. Sokak No:3|Gül Sok. No:12/A',
  ),
];
