// Patterns for folded words that speak of the special categories of personal data.
import { anyWord } from './word-set.js';

const HEALTH = `
  hasta.* rahatsiz.* sagli[kg].* tedavi.* ameliyat.* teshis.* tani(?:si.*|li)? ilac.* recete.* doktor[ad].* hekim.* klini[kg].*
  engel.* ozurlu.* sakat.* felc.* yatala[kg].* kotu?rum.* protez.* tekerlekli kanser.* tumor.* kemo.* radyoterapi.* losemi.*
  diyabet.* seker(?:i|in.*) insulin.* tansiyon.* kalp.* kalb.* bobre[kg].* diyaliz.* karaciger.* akciger.* siroz.* astim.* koah.*
  verem.* tuberkuloz.* hepatit.* hiv aids kovid.* covid.* korona.* virus.* enfeksiyon.* zatur+e.* sara(?:si|li).* epilep.*
  alzh?a?[ey]+i?mer.* demans.* bunama.* bunadi parkinson.* ms otizm.* otisti[kg].* down sendrom.* spasti[kg].* sizofren.*
  bipolar.* depres.* psik.* ruhsal.* zihinsel.* akli.* anksiyete.* panik intihar.* hamile.* gebe.* kurtaj.* lohusa.* kisir.*
  bagimli.* alkol.* uyusturucu.* esrar.* eroin.* sarhos.* kor kordur sagir.* dilsiz.* gormuyor.* duymuyor.* yuruyem.* gorme
  isitme ampute.* nakil nakli.* kriz.* inme.* yogun bakim[ad].* oksijen.* solunum.* kirdi kiril.* yarali.* yaralan.* alerji.*
  romatizma.* kronik.* obez.* anemi.* talasemi.* hemofili.* fiti[kg].* terapi.* rehabilit.* bakima palyatif.* sonda(?:si|li).* rh
  bacag.* kolu(?:n.*)? ayag.* gozu(?:n.*)? gozleri.* kulag.* kalcasi.* beli midesi.* beyin beyni.* omur(?:ga|ilik).* agri(?:si|lari|yor).*
  ill illness.* sick.* disease.* cancer.* tumou?r.* chemo.* diabet.* disab.* handicap.* wheelchair.* blind deaf pregnan.* abortion.*
  miscarri.* hospital.* surgery diagnos.* medic.* treatment.* therap.* dialysis dementia autis.* schizo.* psych.* mental.* suicid.*
  addict.* alcohol.* drugs? stroke asthma.* paraly.* bedridden heart kidney.* leuk[ae]+mia syndrome suffer.* health.*
`;

const BELIEF_AND_ORIGIN = `
  din(?:i|ini|inden|e|den|siz.*|dar.*) mezhe[pb].* inanc.* inanm.* alevi.* sunni.* sii(?:dir|ymis)? caferi.* bektasi.* musluman.* islam.*
  hi?ristiyan.* katolik.* ortodoks.* protestan.* yahudi.* musevi.* suryani.* y?ezidi.* ateist.* deist.* yehova.* budist.* tarikat.*
  cemaat.* cemevi.* kilise.* sinagog.* havra.* cami(?:ye|de|den) namaz.* oruc tesettur.* basortu.* vaftiz.* misyoner.*
  kurt(?:tur|mus|ce.*)? ermeni.* rum roman(?:dir|mis)? cingene.* zaza.* cerkes.* arap.* koken.* asilli.* etnik.*
  parti(?:li.*|ye|si.*|nin|den)? sendika.* muhalif.* komunist.* solcu.* sagci.* ulkucu.* siyas.* oy(?:unu)? (?:akp|chp|mhp|hdp).*
  escinsel.* gey lezbiyen.* trans(?:tir|seksuel.*)? cinsel.*
  religio.* faith muslim.* christian.* catholic.* jew.* atheis.* church.* mosque.* convert.* kurd.* armenian.* ethnic.* gay lesbian.*
  union politic.* communis.*
`;

const CONVICTIONS = `
  sabika.* hukum(?:lu.*)? mahkum.* hapis.* haps.* ceza.* tutuk.* gozalti.* tahliye.* denetimli sartli suc(?:u.*|lu.*|tan|lan.*|lar.*)?
  sanik.* yargilan.* dava(?:si.*|li.*) mahkeme.* sorusturma.* hirsiz.* dolandir.* cinayet.* oldur.* gasp.* teror.* feto.* pkk.*
  kacakci.* firar.* taciz.* tecavuz.* istismar.* siddet.* uzaklastirma.* iceride(?:ymis)? khk.*
  convict.* prison.* jail.* arrest.* crim.* sentenced parole.* probation.* felon.* theft.* fraud.* murder.* offen[cds].* charged
`;

export const SENSITIVE_WORD = anyWord(HEALTH + BELIEF_AND_ORIGIN + CONVICTIONS);
