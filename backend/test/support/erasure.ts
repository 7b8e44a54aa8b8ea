import type { TestTenant } from './index.js';

/** Erases a resident as an admin would who ticks the uncertain mentions too. */
export async function eraseWithAllMentions(admin: TestTenant['admin'], id: string) {
  const { mentions } = await admin.get(`/citizens/${id}/erasure`);
  const mentionIds = mentions.map((mention: { id: string }) => mention.id);
  return admin.post(`/citizens/${id}/erase`, { confirm: true, mentionIds });
}
