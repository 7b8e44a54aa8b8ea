import { wordSet } from './word-set.js';

// Words of questions about a register. Some are names too (doğan, yaşar, can), and some only look like a
// name with a suffix (yaşında, altında, arası): those are listed with their suffix, because the longest stem wins.
const TURKISH = `
  acaba aç açık açıkla ad adet adında adlı adres ağustos aile ait aktar aktarılan aktarma aktif al alan alt
  altı altında altındaki altından altmış ama ana analiz anne apartman ara aralık arası arasında arasındaki
  arşiv artık asistan ay aylık aynı ayrı az baba bak bana bari baş başka başlayan başlık bazı bazında bebek
  bekar belediye belirsiz belli ben beri beş bey bile bileşik bilgi bilinmeyen bilinmiyor bin bir birey
  birleştir birlikte biten biz boş bölge böyle bu bugün bul bulun bulunan bulvar bunlar burada bütün büyük cadde
  canlı cep cevap cins cinsiyet civarı çalışan çık çıkar çiftçi çiz çocuk çok çöp da dağılım daha dahil daire
  de değer değil değişen değişiklik değiştir detay devam dışa dışı dışında diğer dil dilim din diye doğan doğdu
  doğru doğum doğumlu doksan dokuz dolu dosya dök döküm dön dört dul durum dün düzelt düzenle ekim ekle eklenen
  eksik elli emekli en engelli erişkin erkek erken eski eş eşit eposta et etmiş ev evet evli evvel eylül fakat
  fark farklı fazla filtre filtrele geç geçen geçerli geçersiz gel gelen genç genel geri getir gibi gir giren
  girilen git göç gönder göre görüntüle göster grafik grup grupla gün güncel güncelle hadi hafta hala halen
  hane hangi hanım harf hariç hata hatalı hayat hayatta hayır haziran hem henüz hepsi her herkes hesapla hiç
  iç için içe içeren içinde iki ikamet il ile ilçe ilgili ilk indir insan ise isim isimli ismi istatistik iş
  işsiz itibaren iyi kaç kaçı kadar kadın kalan kaldır kan karanlık karşılaştır kasım kat kaydet kaydı kayıt
  kayıtlı kaynak kendi kez kırk kısa kız ki kim kimlik kimse kişi kod kolay konu koyu köy kredi kutu küçük
  kütük liste listele lütfen mah mahalle mart mayıs medeni memleket memur merhaba merkez meslek mevcut mı mi mu
  mü milyon mükerrer nasıl ne neden nedir nere nereli nisan niye no not numara nüfus ocak okul ol olan olarak
  oldu olduğu olmayan olsun olur oluştur olup on ona onay onlar onu onun oran orta ortalama otuz oturan oturuyor
  öğrenci öğretmen ölen ölü ölüm önce önceki örnek özel özet pasif peki posta rapor reşit saat sadece sağ sakin
  sana satır say sayfa sayı sayın seç seçmen sekiz seksen selam sen sene sık sıra sırala sicil sil sistem site
  siz sokak son sonra sonraki sonuç soru sorgu sorun soy soyad soyadlı soyisim soyismi söyle sütun şehir şey
  şimdi şu şubat tablo tam tamam tane tara tarih taşı taşınan taşındı tc tckn tek tekrar tel telefon tema temiz
  temizle temmuz teşekkür toplam tüm tür türk türkçe türkiye ingilizce uygula uyruk uzun üç üst üstü üstünde
  üzeri üzerinde var ve vatandaş vefat ver veri veya ya yahut yakın yalnız yalnızca yani yanlış yap yardım
  yarın yaş yaşa yaşar yaşayan yaşında yaşındaki yaşından yaşlı yaygın yaz yedi yeni yer
  yeter yetişkin yetmiş yıl yine yirmi yok yüksek yüz yüzde zaman
`;

const ENGLISH = `
  a about above active add added address adult after again age aged ago alive all also among an and any anyone
  april are area as ask at august average be been before begin below best between bin birth birthday birthplace
  born both break breakdown but by called can change chart child children citizen city code column common
  compare contain could count create created csv dark data date day dead decade deceased december delete detail
  did died district do does down duplicate each edit elderly else email empty end english ever every everyone
  excel except export family father february female field filter find first for found from full gender get give
  given go group had has have he hello help her here hi him his home how i id identity if ill im ive import in include into
  is it its january july june just kid know language large last least less light like list live lived living long
  look mail make male man many march mark may me mean men merge mine missing mobile month more most mother moved
  much my name named neighborhood neighbourhood new newest no none nor not note november now null number
  occupation october of old older oldest on one only open or order other our out over page people per percent
  person phone place please population postal profile province query recent record region register registered remove
  report resident result retired row same save search see senior september set sex share she short should show
  since small so some sort sql start status still street sum summary surname switch table teacher tell ten than
  thank that the their them theme then there these they this those three time to today top total town turkish
  two under unknown up update us use valid value want was we week were what when where which who whose why will
  with without woman women would year yes yesterday you young younger youngest your
`;

/** The product's own words, and those of an office that the dictionaries lack or have only as proper names. */
const VOCABULARY = `
  ai api asc avg cnt dd desc eq external hh http json kvkk max min mm operator pct pdf pivot ref refs rolling starts updated
  uuid withheld xls xlsx yyyy national dashboard anomali anomalies analytics demografi histogram medyan trend web internet
  whatsapp sms google word powerpoint online ok pls tşk slm mrb vs vb örn mh cad cd sok sk blv apt tl km usd eur iban
  sgk bağkur ssk tüik mernis adnks nvi aks uavt cimer ptt meb afad kızılay iskur işkur toki kyk sydv ösym yks lgs eyt stk
  abd ab kktc tbmm dr kadro toplu sosyal şehit gazi muhtar başkan aslında eşinin eşine eşini birthdate osmanlı atatürk
  pazartesi salı çarşamba perşembe cumartesi pazar monday tuesday wednesday thursday friday saturday sunday ramadan eid
  arapça kürtçe almanca fransızca rusça farsça alman afgan arap kürt rus ermeni çerkes müslüman hristiyan hıristiyan alevi
  sünni islam syrian afghan iraqi iranian ukrainian russian german kurdish arab arabic european muslim
  analyse summarise visualise organise categorise colour centre programme licence labour neighbour favourite grey
`;

const WORDS = wordSet(TURKISH, ENGLISH, VOCABULARY);
const ENGLISH_WORDS = wordSet(ENGLISH);

/** Whether a folded word belongs to questions about a register, and so is a name only where its neighbours say so. */
export function isRegisterWord(folded: string): boolean {
  return (
    WORDS.has(folded) || (folded.endsWith('s') && folded.length > 4 && ENGLISH_WORDS.has(folded.slice(0, -1)))
  );
}

/** Whether a folded word ends as verbs do, and so is unlikely to be a name that nobody has listed. */
export function looksLikeVerb(folded: string): boolean {
  return /..(?:m[iu]s|y[ae]n|[ln][ae]n|yor|[ae]c[ae]k|m[ae]k|[dt][iu]g[iu]|[ln]d[iu]|bilir|ing|ed)(?:l[ae]r[iu]?)?$/.test(
    folded,
  );
}
