import { TOTP } from 'otpauth';
import { useEveryFeature } from '../../support/every-feature.js';
import {
  eventually,
  importFile,
  type Kutuk,
  previewFile,
  type StandIn,
  undoImport,
} from '../../support/index.js';

const LONGEST_RETENTION = 36_500;

/** Fills every table through the API, and returns what a later test needs to know. No stored item will expire. */
export async function fillInstallation(kutuk: Kutuk, model: StandIn) {
  const { id: tenantId, admin, email, ids, addUser } = await useEveryFeature(kutuk, model);
  const days = LONGEST_RETENTION;
  await admin.put('/privacy/retention', { bin: days, chats: days, uploads: days, logs: days });
  await admin.post(`/proposals/${ids['/proposals']}/approve`);
  await admin.post(`/privacy/requests/${ids['/privacy/requests']}/close`, {
    outcome: 'refused',
    reasons: 'Dava',
  });
  await admin.post(`/duplicates/${ids['/duplicates']}/dismissal`);
  await admin.put('/credits/daily-cap', { dailyCap: 50 });
  await admin.get('/briefing');

  const add = (fields: object) => admin.post('/citizens', fields);
  const held = await add({
    givenName: 'Çağla',
    address: 'C:\\new \\N "3" 😀',
    extra: { Ada: '12', toString: 'x' },
  });
  await admin.put(`/citizens/${held.id}/legal-hold`, { reason: 'Süren dava' });
  const binned = await add({ givenName: 'Silinen', familyName: 'Kayıt' });
  await admin.delete(`/citizens/${binned.id}`);
  const erased = await add({ givenName: 'Unutulan', familyName: 'Kimse' });
  await admin.post(`/citizens/${erased.id}/erase`, { confirm: true });

  // An undo keeps a record that was edited after its import.
  const undone = await importFile(admin, 'Ad;Soyad\nKalan;Yolcu\n');
  const [kept] = await admin.all('/citizens?q=Yolcu');
  await admin.patch(`/citizens/${kept.id}`, { version: 1, occupation: 'Şoför' });
  await undoImport(admin, undone.id);
  const lastImport = await importFile(admin, 'Ad;Soyad\nNur;Sonradan\nAta;Sonradan\n');
  const pending = await previewFile(admin, 'Ad;Soyad\nSıra;Bekleyen\n');

  const fixed = await add({ givenName: 'İlsiz', familyName: 'Sakin', district: 'Konak' });
  const fix = await admin.post('/anomalies/fixes', { kind: 'implied_province' });
  await eventually(async () => (await admin.get(`/anomalies/fixes/${fix.id}`)).status === 'done');

  const twin = { givenName: 'Sevgi', familyName: 'İkiz', birthDate: '1988-04-05', motherName: 'Gül' };
  await add(twin);
  await add(twin);
  const scan = await admin.post('/duplicates/scans');
  await eventually(async () => (await admin.get(`/duplicates/scans/${scan.id}`)).status === 'done');

  const editor = await addUser('editor');
  const { secret } = await editor.client.post('/me/totp');
  await editor.client.post('/me/totp/confirm', { code: new TOTP({ secret }).generate() });
  const { link } = await admin.post('/users', {
    name: 'Davetli',
    email: 'invited@example.org',
    role: 'viewer',
  });
  const apiKey = await admin.post('/api-keys', {
    name: 'Eski',
    scopes: ['citizens:read'],
    expiresInDays: 730,
  });

  // A plan changes the balance every month, so another municipality has it.
  const planned = await kutuk.createTenant({ name: 'Öteki Belediye' });
  await (await kutuk.operator()).put(`/tenants/${planned.id}/plan`, { name: 'Temel', monthlyAllowance: 500 });

  const facts = {
    tenantId,
    email,
    editor: { email: editor.email, secret },
    plannedEmail: planned.email,
    invitationToken: link.split('=')[1],
    apiKey: apiKey.key,
    personId: ids['/citizens'],
    mergeId: ids['/merges'],
    bulkMergeId: ids['/merges/bulk'],
    importId: lastImport.id,
    pendingImportId: pending.id,
    fixId: fix.id,
    fixedId: fixed.id,
    binnedId: binned.id,
  };
  return { admin, facts };
}
