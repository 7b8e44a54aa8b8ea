import { fold } from './text.js';

const list = (names: string): readonly string[] => names.trim().split(/\s+/);

/** Each list runs roughly from the most frequent name to the rarest. */
export const FEMALE_NAMES = list(`
  Fatma Ayşe Emine Hatice Zeynep Elif Meryem Merve Zehra Esra Özlem Yasemin Melek Hülya Sultan Şerife
  Kübra Dilek Büşra Leyla Rabia Songül Sevim Aysel Hacer Hanife Zeliha Havva Fadime Ebru Tuğba Gamze
  Derya Gülsüm Sevgi Ayten Semra Filiz Sibel Seda Gizem İrem Ayşegül Emel Nurten Cemile Asiye Halime
  Medine Melike Burcu Pınar Arzu Serpil Sevda Aslı Tülay Gönül Nuray Meral Canan Betül Sümeyye Eda
  Cansu Ceren Damla Duygu Özge Şeyma Beyza Yağmur Nisa Ecrin Defne Azra Eylül Asya Nehir Miray Ela
  Zümra Hiranur Sude Sena Selin Aleyna İlayda Dilara Dilan Ezgi Gül Güler Gülay Gülcan Gülten Gülşen
  Gülizar Gülseren Nurcan Nurgül Nuran Nermin Nesrin Neslihan Nazlı Nazife Naciye Necla Nimet Nilgün
  Nilüfer Nihal Nevin Perihan Pakize Rukiye Remziye Raziye Saadet Sabriye Safiye Saliha Saniye Seher
  Selma Sema Serap Sevil Sevinç Sevcan Şükran Şengül Şenay Şule Türkan Tuba Ümmü Ümmühan Yeliz Yeter
  Yıldız Zübeyde Zekiye Zülfiye Aynur Aysun Ayla Aylin Ayfer Aygül Azize Bahar Başak Bedriye Belgin
  Berna Berrin Birgül Birsen Buse Cennet Ceyda Ceylan Çağla Çiğdem Demet Didem Döndü Dudu Ece Elmas
  Esin Esma Fadik Feride Feriha Feyza Fatoş Figen Fikriye Funda Gökçe Gözde Güllü Hafize Hamide Handan
  Hande Hasibe Hayriye Hediye Hilal Huriye İlknur İpek İnci Işıl Kadriye Kevser Keziban Kezban Lale
  Latife Lütfiye Makbule Mehtap Melahat Melis Melisa Meltem Menekşe Mine Müberra Münevver Müzeyyen
  Müjgan Nagihan Naime Nalan Nazan Nazmiye Nebahat Neriman Neşe Nezahat Nur Nuriye Nurhayat Oya Öykü
  Özgül Pelin Rahime Reyhan Sabiha Sakine Sare Satı Sedef Selda Selvi Semiha Sezen Sıla Simge Sinem
  Suna Süheyla Şaziye Şebnem Şükriye Tuğçe Tülin Vildan Yaren Yeşim Zahide Zerrin Zuhal Berfin Rojda
  Zilan Helin Hazal Ada Alya Asel Beren Duru Ebrar Elanur Eslem Lina Masal Mira Nil Su Deniz
`);

export const MALE_NAMES = list(`
  Mehmet Mustafa Ahmet Ali Hüseyin Hasan Murat Yusuf İbrahim İsmail Ömer Ramazan Osman Abdullah Fatih
  Emre Halil Süleyman Hakan Adem Muhammed Kadir Mahmut Furkan Burak Recep Serkan Enes Yunus Salih
  Metin Kemal Gökhan Yasin Uğur Orhan Eren Emir Yakup Musa Bayram Bekir Erkan Onur Serdar Sinan Ercan
  Cemal Yaşar Ayhan Erol İlhan Harun Hamza Kerem Mert Umut Yiğit Berat Arda Efe Can Cem Barış Bülent
  Cengiz Celal Davut Dursun Ekrem Engin Erdal Erdoğan Erhan Ferhat Fikret Hikmet İsa İlyas İrfan Kenan
  Levent Mesut Muharrem Muzaffer Necati Nihat Nuri Oğuz Oğuzhan Okan Özkan Özgür Rıza Sabri Sedat
  Selim Selçuk Sefa Şaban Şükrü Tuncay Turan Veli Volkan Yavuz Yılmaz Zafer Zeki Abdurrahman Abdulkadir
  Adnan Akif Alper Alparslan Anıl Arif Asım Atilla Aydın Aykut Aziz Bahadır Baki Baran Batuhan Bedri
  Berk Berkay Bilal Birol Bora Burhan Bünyamin Cafer Caner Cavit Cemil Cevat Cevdet Cihan Coşkun Cuma
  Cüneyt Çağatay Çetin Doğan Doruk Durmuş Ege Emin Emrah Enver Eray Erdem Ergün Ersin Ertuğrul Eymen
  Eyüp Fahri Faruk Fazıl Fehmi Ferit Fevzi Fırat Fuat Galip Göktuğ Gürkan Hacı Halit Haluk Hamdi Hamit
  Haydar Hayrettin Hayri Hıdır Hilmi Hulusi Hüsnü İdris İhsan İlker İlhami İshak İsmet İzzet Kaan Kamil
  Kasım Kazım Kerim Koray Lütfi Mevlüt Mikail Miraç Muammer Muhittin Mücahit Naci Nail Nazım Necip
  Necmettin Nedim Nevzat Niyazi Nurettin Oktay Ozan Önder Özcan Rasim Raşit Remzi Resul Rıdvan Rıfat
  Sadık Sait Samet Sami Savaş Selahattin Semih Sercan Serhat Seyfettin Sezer Soner Suat Şahin Şenol
  Şerif Şevket Taha Tahir Tahsin Talat Talha Tamer Taner Tarık Tayfun Tevfik Tolga Tuncer Turgay Turgut
  Ufuk Ümit Vedat Veysel Yahya Yalçın Yüksel Zekeriya Ziya Zülfü Aras Ayaz Çınar Poyraz Metehan Deniz
`);

export const FAMILY_NAMES = list(`
  Yılmaz Kaya Demir Çelik Şahin Yıldız Yıldırım Öztürk Aydın Özdemir Arslan Doğan Kılıç Aslan Çetin
  Kara Koç Kurt Özkan Şimşek Polat Özcan Korkmaz Çakır Erdoğan Yavuz Can Acar Şen Aktaş Güler Yalçın
  Güneş Bozkurt Bulut Keskin Ünal Turan Gül Özer Işık Kaplan Avcı Sarı Tekin Taş Köse Yüksel Ateş Aksoy
  Demirci Erdem Altun Toprak Uçar Karaca Güven Coşkun Duman Çiçek Akın Karakaya Sönmez Uzun Yaşar Kartal
  Karataş Bayram Ceylan Gündüz Tunç Kahraman Türk Akgün Şeker Yiğit Albayrak Güngör Aygün Bilgin Çakmak
  Durmaz Erol Eren Ekinci Genç Gök Gümüş Güzel İnan Karabulut Karadağ Karakuş Kılınç Koçak Küçük Mutlu
  Oğuz Orhan Öz Özen Öner Özçelik Özgür Sağlam Sezer Soylu Taşkın Tan Topal Tosun Tuna Turhan Türkmen
  Uysal Uslu Ünlü Varol Vural Yaman Yazıcı Yeşil Yıldıran Yücel Zengin Akbaş Akbulut Akçay Akdağ Akdeniz
  Akkaya Akkuş Akman Akpınar Aksu Akyol Akyüz Alkan Altay Altın Altıntaş Arı Arıkan Aras Atalay Atmaca
  Ay Ayaz Aydemir Aydoğan Aydoğdu Bakır Bal Balcı Baran Başar Başaran Baş Bayrak Bayraktar Baysal Bektaş
  Biçer Bilgiç Bingöl Bostancı Boz Budak Candan Cengiz Çağlar Çalışkan Çam Çavuş Çetinkaya Çevik Çınar
  Çiftçi Çoban Çolak Dağ Dal Demirel Demirtaş Demirbaş Dere Dinç Dinçer Doğru Dönmez Duran Durak Dursun
  Efe Ekici Elmas Er Ercan Erdal Ergin Ergün Erkan Eroğlu Ersoy Ertürk Esen Fidan Gedik Gezer Göçer Gökçe
  Göktaş Gültekin Gündoğdu Güner Gür Gürbüz Gürel Gürsoy Güvenç İlhan İnal İnce İpek Kaçar Kalkan Kandemir
  Kaptan Karaaslan Karabacak Karadeniz Karagöz Karahan Karakaş Karakoç Karaman Kavak Kayacan Keleş Kesici
  Kır Kızıl Koca Kocaman Korkut Koyuncu Köksal Kuş Kutlu Kuzu Mert Metin Ocak Oral Oruç Önal Önder Ören
  Özbek Özden Özmen Özsoy Öztaş Parlak Pehlivan Peker Sakarya Sarıkaya Savaş Sayın Sert Sevim Sevinç Solmaz
  Soydan Söylemez Subaşı Şanlı Şener Şengül Şentürk Tanrıverdi Taşçı Taşdemir Tatar Tekeli Temel Temiz Tok
  Topçu Torun Tufan Tuncer Turgut Tutar Türker Uğur Ulu Ulusoy Usta Uyar Uygun Ülker Ünsal Ünver Yağcı
  Yalçınkaya Yanık Yavaş Yener Yeşilyurt Yetim Yolcu Yorulmaz Yurt Yurtseven Yüce Zorlu
`);

const foldedSet = (names: readonly string[]): ReadonlySet<string> => new Set(names.map(fold));
const FEMALE = foldedSet(FEMALE_NAMES);
const MALE = foldedSet(MALE_NAMES);
const FAMILY = foldedSet(FAMILY_NAMES);

/** Whether one word, in any case and with or without accents, is a common given name. */
export function isCommonGivenName(word: string): boolean {
  const folded = fold(word);
  return FEMALE.has(folded) || MALE.has(folded);
}

/** Whether one word, in any case and with or without accents, is a common family name. */
export function isCommonFamilyName(word: string): boolean {
  return FAMILY.has(fold(word));
}
