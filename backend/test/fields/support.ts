import type { Client, Kutuk } from '../support/index.js';

const AID_FIELDS = [
  { label: 'Açıklama', type: 'text' },
  { label: 'Gelir', type: 'number' },
  { label: 'Başvuru', type: 'date' },
  { label: 'Kirada', type: 'boolean' },
  { label: 'Konut', type: 'choice', choices: ['Daire', 'Gecekondu', 'Müstakil'] },
  { label: 'Yardım', type: 'choices', choices: ['Gıda', 'Kömür', 'Odun'] },
];

export const AID_VALUES = {
  own_aciklama: 'Kapıcıya bırakılacak',
  own_gelir: 26579.5,
  own_basvuru: '2026-02-18',
  own_kirada: false,
  own_konut: 'Gecekondu',
  own_yardim: ['Gıda', 'Kömür'],
};

/** A municipality with a field of each type. `paths` has each field's path by its key. */
export async function tenantWithFields(kutuk: Kutuk, options?: { aiMode?: string }) {
  const tenant = await kutuk.createTenant(options);
  const paths: Record<string, string> = {};
  for (const definition of AID_FIELDS) {
    const { id, key } = await tenant.admin.post('/fields', definition);
    paths[key] = `/fields/${id}`;
  }
  return { ...tenant, paths };
}

export async function ownFieldsOf(client: Client, query = '') {
  return (await client.get(`/fields${query}`)).items.filter(({ builtIn }) => !builtIn);
}

export async function setOwnValues(client: Client, id: string, custom: object) {
  const { version } = await client.get(`/citizens/${id}`);
  return client.patch(`/citizens/${id}`, { version, custom });
}

/** Gives a field a new slot, as a change of type does, and leaves its values in the former one. */
export function moveToNewSlot(kutuk: Kutuk, tenantId: string, key: string) {
  return kutuk.sql(
    `UPDATE own_fields SET former_slots = jsonb_build_array(jsonb_build_object('slot', slot, 'type', type, 'choices', choices)),
       slot = 'f99', type = 'number' WHERE tenant_id = $1 AND key = $2`,
    [tenantId, key],
  );
}
