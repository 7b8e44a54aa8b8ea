import { wordSet } from './word-set.js';

/** Common names that a clerk more often means as words. They are hidden only where their neighbours mark them. */
export const EVERYDAY_WORDS = wordSet(`
  ada altın arı ateş avcı bakır bal balcı başar başaran bayrak bayram bilgin boz bulut cuma çalışkan çam çelik çevik
  çiçek çoban dağ dal demir demirbaş demirci dere dinç dönmez duman durak duran durmaz duru ege ekici emin emir er esen fahri
  fidan gök gümüş gündüz güneş gür güven güzel hacı hediye ışık ince inan kaçar kahraman kalkan kaptan kara kesici keskin
  kır kızıl koca kocaman kuş kutlu masal metin mutlu oruç öner öz özen özgür parlak ramazan sağlam saniye sarı satı savaş
  sert simge su şeker şen taş taşkın temel tok toprak torun tutar ulu usta uyar uygun ünlü veli yanık yavaş yazıcı yeşil
  yetim yolcu yurt yüce yüksel zengin zorlu durmuş
`);

/** Given names that are words when they qualify a noun, as in "bahar şenliği" (spring festival). */
export const QUALIFYING_NAMES = wordSet(`
  bahar barış deniz dilek duygu nehir onur öykü pınar sevgi umut yağmur yıldız zafer gül inci lale menekşe çınar ırmak
`);

/** Given names that the dictionaries would pass as words, beyond those in the lists of common names. */
export const MORE_GIVEN_NAMES = wordSet(`
  açelya afife ahu akın alev alize almila altan andaç armağan asuman ata ayça ayşen bade balkız begüm behiye bedir bengi
  bengisu benan beril berrak beste bilge billur buket burçak burçin cahide cevahir cevher civan çağrı çisem çise dicle
  derviş devrim dilber dilruba efsun elvan ender erdinç erim eşref evren evrim faik faysal fazilet ferah ferda ferdi feyyaz
  feza firdevs firuze fulya gaffar gazanfer giray gonca gökay görkem gülbahar gülistan gülizar gürsel hale hamiyet hasret
  hazan hicran huri huriye ılgın ırmak ıtır içim idil iffet ilkay ilkin imge jale kader kadriye kamber kamer kardelen
  kezban kısmet kıvanç kıymet kiraz kumru kutsal lamia latif leman lerzan mahir manolya mazlum medet mehdi melih melik
  mercan mevhibe mirza mualla mukadder mukaddes mümin mümtaz mürüvvet müge müjde müslüm nadide nadire nafiz naz nazif nebi
  nedret nergis nesim nezih nida nihan olcay orkun övgü övünç papatya peri petek rahim refik rengin ruhi sabit saffet
  sanem sarp satılmış seçkin selen sertaç sevin seyit sungur sümbül şafak şamil şefik şefika şener şeref şevval şirin
  tanju taylan tayyar tuğrul tutku ulaş ulvi utku ülkü vahit vahdet vefa vuslat yağız yaprak yekta yonca zihni ziynet
  zühre zümrüt john jack jane mary peter james robert maria anna harry tom joe jimmy sally molly daisy jenny mike nick mark will
`);
