import type { Localized } from '@kutuk/locale/language';

/** What requests' fields are called in validation messages. */
export const LABELS = {
  type: { tr: 'Veri sorunu türü', en: 'The kind of data problem' },
  state: { tr: 'Sorunun durumu', en: 'The state' },
  fixKind: { tr: 'Düzeltme türü', en: 'The kind of fix' },
} as const satisfies Record<string, Localized>;

export const MESSAGES = {
  noSuchAnomaly: {
    tr: 'Bu kayıtta artık böyle bir veri sorunu yok.',
    en: 'The record does not have this problem any more.',
  },
  fixRunning: {
    tr: 'Toplu düzeltme sürüyor. Bittikten sonra geri alabilirsiniz.',
    en: 'The bulk fix is still running. You can undo it once it has finished.',
  },
} as const satisfies Record<string, Localized>;

export const FIX_LABELS = {
  garbled_letters: { tr: 'Bozuk harfleri düzeltme', en: 'Repair of garbled letters' },
  implied_province: { tr: 'Eksik illeri doldurma', en: 'Filling in of missing provinces' },
  neighbourhood_from_address: {
    tr: 'Eksik mahalleleri doldurma',
    en: 'Filling in of missing neighbourhoods',
  },
} as const satisfies Record<string, Localized>;

/** Each anomaly's name, and what to do about it. */
export const ANOMALY_TEXTS = {
  shared_national_id: {
    label: { tr: 'Aynı kimlik numarası birden fazla kayıtta', en: 'Identity number on several records' },
    advice: {
      tr: 'Kayıtlar aynı kişiye aitse birleştirin; değilse yanlış olan numarayı düzeltin.',
      en: 'Merge the records if they are one person; otherwise correct the wrong number.',
    },
  },
  invalid_national_id: {
    label: { tr: 'Geçersiz kimlik numarası', en: 'Invalid identity number' },
    advice: {
      tr: 'Numara 11 haneli değil ya da rakamlarından biri yanlış. Kimlik belgesiyle karşılaştırın.',
      en: 'The number lacks 11 digits or fails its checksum. Compare it with the identity card.',
    },
  },
  future_birth_date: {
    label: { tr: 'Doğum tarihi gelecekte', en: 'Birth date in the future' },
    advice: {
      tr: 'Doğum tarihi bugünden sonra. Çoğunlukla yıl yanlış yazılmıştır.',
      en: 'The birth date is after today. Mostly the year was mistyped.',
    },
  },
  implausible_birth_date: {
    label: { tr: 'Olağan dışı doğum tarihi', en: 'Implausible birth date' },
    advice: {
      tr: 'Doğum 1900’den önce ya da kişi 120 yaşından büyük görünüyor. Yıl yanlış veya Rumi takvimle yazılmış olabilir.',
      en: 'The birth is before 1900, or the person would be over 120. The year may be mistyped, or of the Rumi calendar.',
    },
  },
  unreadable_value: {
    label: { tr: 'Okunamayan değer', en: 'Unreadable value' },
    advice: {
      tr: 'İçe aktarılan hücre okunamadı; alan boş bırakıldı, hücredeki metin saklandı. Doğru değeri girin.',
      en: 'An imported cell could not be read, so the field is empty and the text was kept. Enter the right value.',
    },
  },
  odd_name_characters: {
    label: { tr: 'Adda hatalı karakter', en: 'Odd characters in a name' },
    advice: {
      tr: 'Adda rakam, simge ya da bozulmuş harf var. Bozulmuş Türkçe harfler toplu olarak düzeltilebilir.',
      en: 'A name holds digits, symbols or garbled letters. Garbled Turkish letters can be fixed in bulk.',
    },
  },
  district_not_in_province: {
    label: { tr: 'İlçe bu ile bağlı değil', en: 'District not in its province' },
    advice: {
      tr: 'İl ile ilçeden biri yanlış. Adrese bakarak doğrusunu seçin.',
      en: 'Either the province or the district is wrong. Look at the address and choose.',
    },
  },
  unknown_place: {
    label: { tr: 'Tanınmayan il veya ilçe', en: 'Unknown province or district' },
    advice: {
      tr: 'Bu ad resmî il ve ilçe listesinde yok. Yazımı düzeltin; yurt dışı adresiyse yok sayın.',
      en: 'The name is not on the official list. Correct its spelling, or dismiss it for an address abroad.',
    },
  },
  active_over_110: {
    label: { tr: '110 yaşından büyük aktif sakin', en: 'Active resident older than 110' },
    advice: {
      tr: 'Vefat kütüğe işlenmemiş ya da doğum yılı yanlış olabilir.',
      en: 'A death may not have been entered, or the birth year may be wrong.',
    },
  },
  missing_national_id: {
    label: { tr: 'Kimlik numarası eksik', en: 'No identity number' },
    advice: {
      tr: 'Numarası olmayan kayıt mükerrer kayda yol açabilir. Numarayı girin.',
      en: 'A record without a number is easily entered twice. Enter the number.',
    },
  },
  missing_birth_date: {
    label: { tr: 'Doğum tarihi eksik', en: 'No birth date' },
    advice: {
      tr: 'Bu kayıtlar yaşa göre sayımlara girmez. Doğum tarihini girin.',
      en: 'These records are left out of counts by age. Enter the birth date.',
    },
  },
  missing_gender: {
    label: { tr: 'Cinsiyet eksik', en: 'No gender' },
    advice: {
      tr: 'Bu kayıtlar cinsiyete göre sayımlara girmez. Cinsiyeti seçin.',
      en: 'These records are left out of counts by gender. Choose the gender.',
    },
  },
  missing_province: {
    label: { tr: 'İlçe var, il eksik', en: 'District without a province' },
    advice: {
      tr: 'İlçe tek bir ile bağlıysa il toplu olarak doldurulabilir.',
      en: 'Where the district lies in one province only, it can be filled in bulk.',
    },
  },
  neighbourhood_in_address: {
    label: { tr: 'Mahalle boş, adreste yazıyor', en: 'Neighbourhood only in the address' },
    advice: {
      tr: 'Bu kayıtlar mahalleye göre sayımlara girmez. Mahalle, adresten toplu olarak doldurulabilir.',
      en: 'These records are left out of counts by neighbourhood. It can be filled from the address in bulk.',
    },
  },
  invalid_phone: {
    label: { tr: 'Geçersiz telefon', en: 'Invalid phone' },
    advice: {
      tr: 'Alan koduyla birlikte tek bir numara yazın. Yurt dışı numaraları ülke koduyla (+49) başlamalıdır.',
      en: 'Write one number with its area code. A number abroad starts with its country code (+49).',
    },
  },
  invalid_email: {
    label: { tr: 'Geçersiz e-posta', en: 'Invalid e-mail' },
    advice: {
      tr: 'ad@ornek.com biçiminde tek bir adres yazın.',
      en: 'Write one address, in the form name@example.com.',
    },
  },
} as const satisfies Record<string, { label: Localized; advice: Localized }>;

export const ACCESS_FILE = {
  title: { tr: 'Yok sayılan veri sorunları', en: 'Dismissed data problems' },
  problem: { tr: 'Veri sorunu', en: 'Data problem' },
  reason: { tr: 'Gerekçe', en: 'Reason' },
  date: { tr: 'Tarih', en: 'Date' },
};
