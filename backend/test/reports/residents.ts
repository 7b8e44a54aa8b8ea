import { addDays, addYears, today } from '@kutuk/locale/calendar';
import { sharedKutuk, validNationalId } from '../support/index.js';

export const RESIDENTS = [
  {
    externalId: '007',
    nationalId: validNationalId(1),
    givenName: 'Çağla',
    familyName: 'Işık',
    birthDate: '1985-03-04',
    gender: 'female',
    motherName: 'Şule',
    fatherName: 'Ömer',
    birthPlace: 'Sivas',
    province: 'Ankara',
    district: 'Çankaya',
    neighbourhood: 'Kızılay',
    address: 'Gül Sokak "A Blok"; No: 1, Daire 2',
    postalCode: '06420',
    phone: '+905321234567',
    email: 'cagla@example.org',
    occupation: 'Öğretmen',
    extra: { 'Hane No': '-12', Açıklama: '@not' },
  },
  {
    nationalId: validNationalId(2),
    givenName: 'Ali',
    familyName: 'Çelik',
    birthDate: '1899-12-31',
    gender: 'male',
    province: 'Ankara',
    district: 'Çankaya',
    neighbourhood: 'KIZILAY',
    address: '=HYPERLINK("http://example.org")',
    occupation: "'=1+1",
    status: 'deceased',
  },
  {
    givenName: 'İsmail',
    familyName: 'İnce',
    birthDate: addYears(today(), -5),
    gender: 'male',
    province: 'Ankara',
    district: 'Mamak',
    status: 'moved',
  },
  {
    givenName: 'Zeynep',
    familyName: "O'Neil",
    birthDate: addDays(addYears(today(), -5), 1),
    gender: 'female',
  },
  { givenName: 'Murat', familyName: 'Can', birthDate: addDays(today(), 1) },
];

export async function tenantWithResidents() {
  const tenant = await sharedKutuk().createTenant();
  for (const resident of RESIDENTS) await tenant.admin.post('/citizens', resident);
  return tenant;
}
