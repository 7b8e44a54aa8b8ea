import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import {
  Client,
  eventually,
  importFile,
  type Kutuk,
  PASSWORD,
  previewFile,
  type StandIn,
  startChat,
  uniqueEmail,
  validNationalId,
} from '../../support/index.js';

export interface Installation {
  kutuk: Kutuk;
  model: StandIn;
  operator: Client;
}

export const LIST = 'Ad;Soyad;İlçe;Mahalle\nMehmet;Demir;Çankaya;Kızılay\n';

/**
 * What requests refer to, in a municipality of its own. Each fixture is made when it is first needed.
 * One whose name begins with `new` serves a single request that gets past validation.
 */
export async function createFixtures({ kutuk, model, operator }: Installation) {
  const made = new Map<string, any>();
  let serial = 0;

  async function get(name: string): Promise<any> {
    if (!made.has(name)) made.set(name, await makers[name]());
    return made.get(name);
  }

  async function createTenant() {
    const account = { name: 'Deneme Yöneticisi', email: uniqueEmail('admin'), password: PASSWORD };
    const body = { name: 'Örnek Belediyesi', credits: 100_000, aiMode: 'off', admin: account };
    return { id: (await operator.post('/tenants', body)).id, email: account.email };
  }

  const tenant = await createTenant();
  const admin = await kutuk.signIn(tenant.email);

  const jobsAreDone = () =>
    eventually(async () => {
      const waiting = 'SELECT FROM jobs WHERE tenant_id = $1 AND failed_at IS NULL';
      return (await kutuk.sql(waiting, [tenant.id])).length === 0;
    });

  async function finished(path: string, body?: object) {
    const started = await admin.post(path, body);
    await jobsAreDone();
    return started;
  }

  async function after(thing: any, method: 'post' | 'delete', path: string, body?: object) {
    await admin[method](path.replace('{id}', thing.id), body);
    return thing;
  }

  const citizen = (fields = {}) =>
    admin.post('/citizens', { givenName: 'Elif', familyName: 'Kaya', district: 'Çankaya', ...fields });

  async function twins() {
    const birthDate = `${1940 + (++serial % 60)}-08-07`;
    const fields = { birthDate, motherName: 'Emine', fatherName: 'Veli', phone: `532987${1000 + serial}` };
    const a = await citizen({ ...fields, nationalId: validNationalId(100 + serial) });
    const b = await citizen(fields);
    return { keepId: a.id, removeId: b.id, keepVersion: 1, removeVersion: 1 };
  }

  async function pair() {
    const records = await twins();
    await finished('/duplicates/scans');
    const ids = [records.keepId, records.removeId];
    const pairs = await admin.all('/duplicates');
    return { ...records, id: pairs.find(({ a, b }) => ids.includes(a.id) && ids.includes(b.id)).id };
  }

  async function invitation() {
    const { user, link } = await admin.post('/users', {
      name: 'Memur',
      email: uniqueEmail(),
      role: 'viewer',
    });
    return { id: user.id, email: user.email, token: link.split('=')[1] };
  }

  async function signIn(email: string) {
    const { body, headers } = await kutuk.anonymous.request('POST', '/auth/login', {
      email,
      password: PASSWORD,
    });
    return { email, token: body.accessToken, cookie: headers.get('set-cookie')!.split(';')[0] };
  }

  async function user() {
    const { email, token } = await invitation();
    await kutuk.anonymous.post('/auth/links/redeem', { token, password: PASSWORD });
    return signIn(email);
  }

  async function enrolment() {
    const { token } = await user();
    const { secret } = await new Client(kutuk.url, token).post('/me/totp');
    // The code is worked out when it is read, because it lasts for seconds only.
    return {
      token,
      get code() {
        return new TOTP({ secret }).generate();
      },
    };
  }

  async function answerWith(name: string, input: object) {
    await admin.patch('/settings', { aiMode: 'full' });
    // An earlier request may have set a cap that leaves the answer to the rules.
    await admin.put('/credits/daily-cap', { dailyCap: null });
    const chat = await startChat(admin);
    model.reset();
    model.script({ tools: [{ name, input }] });
    const stream = await chat.ask('Yardım eder misin?', { openCitizenId: (await get('citizen')).id });
    await admin.patch('/settings', { aiMode: 'off' });
    return { chat, stream };
  }

  const note = async () => admin.post(`/citizens/${(await get('citizen')).id}/notes`, { text: 'Aradı' });

  async function firstAfterAnswer(path: string) {
    await get('answer');
    return (await admin.get(path)).items[0];
  }

  const makers: Record<string, () => unknown> = {
    anonymous: () => ({}),
    admin: () => ({ token: admin.token, email: tenant.email }),
    operator: () => ({ token: operator.token }),
    tenant: () => tenant,
    newTenant: createTenant,
    newAdmin: async () => signIn((await createTenant()).email),
    adminWithModel: async () => {
      await admin.patch('/settings', { aiMode: 'full' });
      return get('admin');
    },
    newEmail: () => uniqueEmail(),
    newInvitation: invitation,
    invitation,
    newUser: user,
    newSession: async () => {
      const session = await signIn(tenant.email);
      const { items } = await new Client(kutuk.url, session.token).get('/me/sessions');
      return { ...session, id: items[0].id };
    },
    newEnrolment: enrolment,
    newTwoStepUser: async () => {
      const { token, code } = await enrolment();
      const { recoveryCodes } = await new Client(kutuk.url, token).post('/me/totp/confirm', { code });
      return { token, code: recoveryCodes[0] };
    },
    newApiKey: () => admin.post('/api-keys', { name: 'Portal', scopes: ['citizens:read'], expiresInDays: 1 }),
    citizen: () => citizen({ nationalId: validNationalId(0), extra: { Ada: '12' } }),
    upperCaseId: async () => (await get('citizen')).id.toUpperCase(),
    newCitizen: () => citizen({ occupation: 'Terzi', extra: { Ada: '12' } }),
    newBinned: async () => after(await citizen(), 'delete', '/citizens/{id}'),
    newHeld: async () => {
      const held = await citizen();
      await admin.put(`/citizens/${held.id}/legal-hold`, { reason: 'Dava' });
      return held;
    },
    newNote: note,
    newDeletedNote: async () => after(await note(), 'delete', '/notes/{id}'),
    newDismissal: async () =>
      admin.post(`/citizens/${(await citizen()).id}/anomaly-dismissals`, {
        type: 'missing_gender',
        reason: 'Sorulacak',
      }),
    newFix: async () => {
      await citizen();
      return finished('/anomalies/fixes', { kind: 'implied_province' });
    },
    scan: () => finished('/duplicates/scans'),
    pair,
    newPair: pair,
    newDismissedPair: async () => after(await pair(), 'post', '/duplicates/{id}/dismissal'),
    newTwins: twins,
    newMerge: async () => admin.post('/merges', await twins()),
    newBulkMerge: async () => {
      const { id, ...records } = await pair();
      return admin.post('/merges/bulk', { pairs: [records] });
    },
    chat: () => admin.post('/chats'),
    newChat: () => admin.post('/chats'),
    answer: async () => {
      const input = { sql: 'SELECT count(*) FROM citizens', title: 'Sayı' };
      const { chat } = await answerWith('query_citizens', input);
      return { id: (await chat.messages()).at(-1).id, chatId: chat.id };
    },
    query: () => firstAfterAnswer('/queries'),
    modelCall: () => firstAfterAnswer('/model/calls'),
    newProposal: async () => {
      const { stream } = await answerWith('add_note', { ref: 'open', text: 'Geldi' });
      const [approval] = stream.ofType('approval_required');
      if (!approval) throw new Error(`Nothing was proposed: ${JSON.stringify(stream.events)}`);
      return approval.proposal;
    },
    report: () => admin.post('/reports', { name: 'Liste' }),
    newReport: () => admin.post('/reports', { name: 'Liste' }),
    import: () => importFile(admin, LIST),
    newImport: () => importFile(admin, LIST, { onExisting: 'add' }),
    upload: () => previewFile(admin, LIST),
    newUpload: () => previewFile(admin, LIST),
    newRequest: () => admin.post('/privacy/requests', { kind: 'access', applicant: 'Elif Kaya' }),
    // No request makes a job fail, so this row is written as a worker would leave it.
    newFailedJob: async () => {
      const id = randomUUID();
      const context = { tenantId: tenant.id, actor: { kind: 'system' }, requestId: id, language: 'tr' };
      await kutuk.sql(
        `INSERT INTO jobs (id, tenant_id, name, payload, context, attempts, failed_at, failure)
         VALUES ($1, $2, 'anomalies.measure', '{}', $3, 3, now(), 'Error')`,
        [id, tenant.id, context],
      );
      return { id };
    },
  };

  return {
    get,
    jobsAreDone,
    discardUsed() {
      for (const name of made.keys()) if (name.startsWith('new')) made.delete(name);
    },
  };
}

export type Fixtures = Awaited<ReturnType<typeof createFixtures>>;
