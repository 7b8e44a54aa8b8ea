export interface StreetKind {
  /** As it follows a name: `Bağdat Caddesi`. */
  readonly name: string;
  /** As it follows a number: `12. Cadde`. */
  readonly afterNumber: string;
  /** An address that names an avenue and a side street is in the side street. */
  readonly isMain: boolean;
}

/** What a word says about the words around it. */
export type Marker =
  | { readonly role: 'street'; readonly kind: StreetKind }
  | { readonly role: 'building'; readonly hasFlats: boolean }
  | { readonly role: 'neighbourhood' | 'village' | 'door' | 'flat' | 'floor' | 'phone' };

const markers = new Map<string, Marker>();

function define(spellings: string, marker: Marker): void {
  for (const spelling of spellings.split(/\s+/)) markers.set(spelling, marker);
}

function defineStreet(
  spellings: string,
  name: string,
  { afterNumber = name, isMain = false } = {},
): StreetKind {
  const kind = { name, afterNumber, isMain };
  define(spellings, { role: 'street', kind });
  return kind;
}

export const SIDE_STREET = defineStreet(
  'sk sok skk sokk soka sokak sokag sokagi sokaki sokakta sokaginda',
  'Sokak',
);
export const AVENUE = defineStreet('cd cad cadd cadde caddesi cadesi cds caddesinde', 'Caddesi', {
  afterNumber: 'Cadde',
  isMain: true,
});
export const BOULEVARD = defineStreet('blv bul bulv blvr bulvar bulvari', 'Bulvarı', {
  afterNumber: 'Bulvar',
  isMain: true,
});
export const DEAD_END = defineStreet('ck cik ckm cikm cikmaz cikmazi', 'Çıkmazı', { afterNumber: 'Çıkmaz' });
export const CLUSTER = defineStreet('kumeevler kumeevleri', 'Küme Evleri');
defineStreet('yolu', 'Yolu', { isMain: true });
defineStreet('asfalti', 'Asfaltı', { isMain: true });
defineStreet('yanyol yanyolu', 'Yanyolu', { isMain: true });
defineStreet('cevreyolu', 'Çevreyolu', { isMain: true });
defineStreet('karayolu', 'Karayolu', { isMain: true });
defineStreet('myd meyd meydani', 'Meydanı', { isMain: true });
defineStreet('araligi', 'Aralığı');
defineStreet('gecidi', 'Geçidi');
defineStreet('yokusu', 'Yokuşu');

define('mh mah mhl mahl mahal mahalle mahallesi mahalesi mahellesi mahallsi mahallesinde', {
  role: 'neighbourhood',
});
define('koy koyu koyunde belde beldesi', { role: 'village' });
define(
  `ap apt aprt apart apartman apartmani sit site sitesi bloklari rezidans residence konutlari evleri lojmani
   lojmanlari toki`,
  { role: 'building', hasFlats: true },
);
export const BLOCK: Marker = { role: 'building', hasFlats: true };
define('bl blk blok blogu', BLOCK);
// Landmarks count as buildings: both end a name that is no part of the result.
define(
  `plaza han hani ishani merkezi pasaji binasi mevki mevkii mezrasi km
   yani karsisi arkasi alti ustu uzeri ici girisi civari bitisigi`,
  { role: 'building', hasFlats: false },
);
define('n no nu nr num numara', { role: 'door' });
define('d da dr dai daire dair ickapi ickapino daireno', { role: 'flat' });
define('k kt kat', { role: 'floor' });
define('tel telefon gsm', { role: 'phone' });

/** The marker that a folded word may be. Its neighbours decide whether it is one. */
export function markerOf(key: string): Marker | undefined {
  return markers.get(key);
}

/** Words that make a name of the number before them: `19 Mayıs`, `600 Evler`. */
export const AFTER_CARDINAL: ReadonlySet<string> = new Set(
  'ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik evler'.split(' '),
);

/** Words that stand for the full stop of an ordinal: `12 nolu`, `3 üncü`. */
export const ORDINAL_WORDS: ReadonlySet<string> = new Set(
  'nolu no lu numarali inci nci ci uncu ncu cu'.split(' '),
);

/** Words that make another neighbourhood of the name after them. */
export const QUALIFIERS: ReadonlySet<string> = new Set('yeni eski asagi yukari orta buyuk kucuk'.split(' '));
