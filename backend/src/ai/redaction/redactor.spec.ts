import { nationalIdCheckDigits } from '@kutuk/locale/national-id';
import fc from 'fast-check';
import { marked, redact, registerOf } from '../../../test/support/redaction.js';
import { heading, onlyInFull, personal, sqlText, verbatim } from './content.js';
import { Placeholders } from './placeholders.js';

const NUMBER = '10000000146';

const unmarked = (text: string) => text.replace(/[<>]/g, '');

describe('typed text in private mode', () => {
  it.each([
    "<Ayşe> <Yılmaz>'ın telefonu ne?",
    '<ayşe> <yılmaz>ın telefonu ne?',
    '<AYŞE> <YILMAZ> NEREDE OTURUYOR',
    '<zerduşa>nın kaydını aç',
    '<kıvrakoğlu>lar kaç kişi',
    '<zeyneb>in adresi',
    "<O'Neil> diye biri var mı",
    "<Ahmet> <Aydın> Aydın'da mı oturuyor?",
    '<aydın> <yılmaz> kim',
    '<can> <yılmaz> kim',
    'soyadı <Aydın> olanlar',
    'soyadı <doğan> olan erkekler',
    '<Mehmet> <Erkek> kaç yaşında',
    "<Doğan>'ın telefonu",
    "1990'da doğan <ayşe> kim",
    "<Fatih>'in kaydını sil",
    'annesi <hürmüzan> olanlar',
    'baba adı: <şehsuvar>',
    '<hürmüzan> <tekeşin> adında bir kayıt ekle',
    'Yeni kayıt: <Hürmüzan> <Tekeşin>, kadın',
    '<Hürmüzan> <Tekeşin> kayıtlı mı?',
    'ekle: <ahmet> <tekeşin>',
    "What is <Wojciech> <Brzeski>'s phone?",
    'people named <quill> in Ankara',
    '<Hürmüzan> Hanım aradı',
  ])('hides names: %s', async (expected) => expect(await marked(unmarked(expected))).toBe(expected));

  it.each([
    `kimlik numarası <${NUMBER}> olan`,
    'TC<12345678901>',
    'numarası <100 000 001 46>',
    'telefonu <0532 123 45 67> olan',
    '<+90 (532) 123-45-67> kimin',
    '<05321234567> veya <5321234567>',
    '<+49 170 1234567> kimin',
    'sicil <20240017> olan',
    'e-postası <ayse.y@example.org> olan',
    "<Atatürk Caddesi>'nde oturanlar",
    '<menekşe sokak>ta kim var',
    'adresini <Mimar Sinan Cad. No: 12/3 Daire 4> yap',
    'Kızılay Mah. <1453. Sk. No:7> Çankaya',
    'who lives at <12 Baker Street>?',
  ])('hides numbers and addresses: %s', async (expected) =>
    expect(await marked(unmarked(expected))).toBe(expected),
  );

  it.each([
    "Aydın'da kaç kadın var?",
    'aydında yaşayan erkekler',
    "Aydın'ın ilçelerine göre dağılım",
    "Ankara'da kaç kişi yaşar",
    'Aydın doğumlu olup İstanbul Fatih ilçesinde oturanlar',
    "Yıldırım'da ve Selçuk'ta kaç erkek var",
    "Bahçelievler Mahallesi'nde 65 yaşında olanlar",
    '1980-1990 arasında doğan, 18 yaşın altında olmayan genç kadınlar',
    '01.02.1980 ile 1990-12-31 arası doğanlar',
    'adı girilmemiş olanlar hangi sokakta oturuyor',
    'How many women live in Aydın? Can you show a chart?',
    'nüfusu 1000000 üzerinde, 1.234.567 kayıt',
    'kayıt 01934b2e-7c1a-7000-8000-a12345678901',
    "İç Anadolu'da, Ege Bölgesi'nde veya Karadeniz illerinde doğanlar",
    "Who doesn't have a phone? I'm curious.",
    'Doğum Tarihi | Anne Adı | T.C. Kimlik No',
  ])('leaves a question answerable: %s', async (text) => expect(await marked(text)).toBe(text));

  it.each([
    "<Ayşe>'nin kaydına not ekle: <kirasını ödeyemiyor, 3 çocuğu var.>",
    'Bu kayda "<evrak teslim edildi>" notunu ekle',
    "<Ayşe> <Yılmaz>'a <kapıyı açmıyor> diye not düş",
    'son notu <taşınmaktan vazgeçti> olarak değiştir',
    'note that <she moved in with her sister>',
    `not ekle: <eşinin numarası> <${NUMBER}> <olacak>`,
    '<Ayşe> <Yılmaz> <kanser hastası, çok zayıflamış>, kaydını aç',
    '<zozan> <iki yıl hapis yatmış>',
    "<Ayşe> <Yılmaz>'a not ekle",
    'son notu düzelt',
    'who is not married?',
    'kanser hastası kaç kişi var, <lsitele>',
  ])('hides a note or a remark as one value: %s', async (expected) =>
    expect(await marked(unmarked(expected))).toBe(expected),
  );

  it('knows the labels of own fields, and of their choices only the ordinary words', async () => {
    const register = registerOf(
      [],
      [
        { label: 'Sevgi Kartı', sensitive: false, choices: [{ label: 'Belkart' }] },
        {
          label: 'Refakatix',
          sensitive: false,
          choices: [{ label: 'Oleksandr Kovalenko' }, { label: 'Gönüllü' }],
        },
        { label: 'Tanı', sensitive: true, choices: [{ label: 'Talasemix' }] },
      ],
    );
    const text = 'sevgi kartı belkart olanlar, talasemix';
    expect(await marked(text, 'private', register)).toBe('sevgi kartı <belkart> olanlar, <talasemix>');
    for (const expected of ['Refakatix', '<Oleksandr> <Kovalenko>', 'Gönüllü'])
      expect(await marked(unmarked(expected), 'private', register)).toBe(expected);
  });

  it('hides a phone number however its digits are grouped', async () => {
    const gaps = fc.array(fc.constantFrom('', '', '', ' ', '-', '.', ' / '), {
      minLength: 10,
      maxLength: 10,
    });
    const stays = fc.asyncProperty(
      fc.integer({ min: 300_000_000, max: 599_999_999 }),
      gaps,
      async (number, gaps) => {
        const text = [...`05${number}`].map((digit, index) => digit + (gaps[index] ?? '')).join('');
        expect((await redact(`${text} kimin?`)).replace(/\[\w+\]/g, '')).not.toMatch(/\d/);
      },
    );
    await fc.assert(stays, { seed: 11, numRuns: 500 });
  });

  it('puts back exactly what was typed, whatever that is', async () => {
    const pieces = [
      'Ayşe',
      'yılmaz',
      "'nın",
      'nin',
      ' ',
      ' ',
      'Sokak',
      'No:',
      '5',
      NUMBER,
      '@',
      'adı',
      'İ',
      'I\u0307',
      '\n',
    ];
    const texts = fc.array(
      fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'grapheme', maxLength: 2 })),
    );
    const roundTrips = fc.asyncProperty(texts, async (parts) => {
      const [text, placeholders] = [parts.join('').replaceAll('\\', ''), new Placeholders()];
      expect(placeholders.restore(await redact(text, 'private', placeholders))).toBe(text);
    });
    await fc.assert(roundTrips, { seed: 5, numRuns: 300 });
  });
});

describe.each(['private', 'full'])('the identity number in %s mode', (mode) => {
  it('stays, however it is grouped, marked or surrounded', async () => {
    const cases = fc.tuple(
      fc.integer({ min: 100_000_000, max: 999_999_999 }),
      fc.constantFrom('', ' ', '-', '.'),
      fc.constantFrom('', 'TC', 'no 7 ', '+', '2020-01-01 ', "x='"),
      fc.constantFrom('', "'nin", ' 1985', '.0'),
    );
    const stays = fc.asyncProperty(cases, async ([digits, separator, before, after]) => {
      const number = digits + nationalIdCheckDigits(String(digits));
      const text = before + number.replace(/\d{3}/g, `$&${separator}`) + after;
      const content = [
        text,
        verbatim(text),
        sqlText(text),
        personal('VALUE', text),
        Number(number),
        { [text]: 1 },
      ];
      expect(JSON.stringify(await redact(content, mode)).replace(/\D/g, '')).not.toContain(String(digits));
    });
    await fc.assert(stays, { seed: 7, numRuns: 300 });
  });
});

it('sends all else as typed in full mode', async () => {
  const expected = `Ayşe Yılmaz, <${NUMBER}>, 05321234567, +905321234567, Gül Sokak No: 3`;
  expect(await marked(unmarked(expected), 'full')).toBe(expected);
});

it('follows the marks', async () => {
  const content = {
    groups: verbatim([['Fatih', 12]]),
    job: personal('VALUE', 'tornacı'),
    rows: onlyInFull([['Zerduşa']], 1),
    sql: sqlText("SELECT Count(*) FROM citizens WHERE given_name = 'Zerduşa' AND gender = 'female'"),
    earlier: 'mesleği tornacı imiş',
  };
  expect(await redact(content)).toEqual({
    groups: [['Fatih', 12]],
    job: '[VALUE_1]',
    rows: 1,
    sql: "SELECT Count(*) FROM citizens WHERE given_name = '[NAME_1]' AND gender = 'female'",
    earlier: 'mesleği [VALUE_1] imiş',
  });
  expect(await redact(content, 'full')).toMatchObject({ job: 'tornacı', rows: [['Zerduşa']] });
});

describe('placeholders', () => {
  it('stay the same across a conversation, and keep no identity number', async () => {
    const first = new Placeholders();
    expect(await redact(`annesi hürmüzan olan Ali, ${NUMBER}`, 'private', first)).toBe(
      'annesi [NAME_1] olan [NAME_2], [ID_1]',
    );
    expect(first.save()).toEqual({ NAME_1: 'hürmüzan', NAME_2: 'Ali' });
    expect(await redact('Ayşe ve Ali, peki hürmüzan?', 'private', new Placeholders(first.save()))).toBe(
      '[NAME_3] ve [NAME_2], peki [NAME_1]?',
    );
  });

  it('hide a name that is also a word when it comes back alone', async () => {
    const earlier = ['doğan', sqlText("family_name LIKE '%doğan%' OR given_name = doğan"), "1990'da doğan"];
    expect(await redact(earlier, 'private', new Placeholders({ NAME_1: 'doğan' }))).toEqual([
      '[NAME_1]',
      "family_name LIKE '%[NAME_1]%' OR given_name = [NAME_1]",
      "1990'da doğan",
    ]);
  });

  it('are put back wherever a stream is cut', () => {
    const placeholders = new Placeholders({ NAME_1: 'Ayşe', ADDRESS_12: 'Gül Sk. 3' });
    const text = String.raw`[NAME_1]'in adresi \[ADDRESS\_12\]; [bağlantı](x), [name_1], [NAME_9] ve [NAME`;
    const cuts = fc.uniqueArray(fc.nat(text.length));
    const restores = fc.property(cuts, (positions) => {
      let restored = '';
      const stream = placeholders.restoring((piece) => (restored += piece));
      [0, ...positions.sort((a, b) => a - b)].forEach((start, index) =>
        stream.push(text.slice(start, positions[index])),
      );
      stream.flush();
      expect(restored).toBe("Ayşe'in adresi Gül Sk. 3; [bağlantı](x), Ayşe, [NAME_9] ve [NAME");
    });
    fc.assert(restores, { seed: 3, numRuns: 500 });
  });
});

describe('a column’s header in private mode', () => {
  it.each(['Geçim Yolu', 'Aylık Gelir', 'Peder İsmi', 'Yardım Türü'])('leaves as it is: %s', async (text) =>
    expect(await marked(heading(text))).toBe(text),
  );

  it.each(['<Ayşe> <Yılmaz>', '<Şahziye> <Pekgöz>'])('hides a name: %s', async (expected) =>
    expect(await marked(heading(unmarked(expected)))).toBe(expected),
  );
});
