import { spawnSync } from 'node:child_process';
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, importFile, type KutukProcess } from '../support/index.js';
import { findingsOf, Leftovers } from './support.js';

const MB = 1024 * 1024;
const leftovers = new Leftovers();
afterAll(leftovers.clear);

const dataDir = leftovers.folder();
const filler = join(dataDir, 'filler');
// Root gets a small disk that really fills. Anyone else restarts with a reserve that is larger than what is free.
const hasOwnDisk =
  spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=200m,mode=755', 'tmpfs', dataDir]).status === 0;
if (hasOwnDisk) leftovers.add({ stop: () => spawnSync('umount', ['--lazy', dataDir]) });

let server: KutukProcess;

/** Leaves this multiple of the reserve free. */
async function leaveFree(reserves: number) {
  rmSync(filler, { force: true });
  const { bavail, bsize } = statfsSync(dataDir);
  if (hasOwnDisk) return writeFileSync(filler, Buffer.alloc(bavail * bsize - reserves * 32 * MB));
  await server.kill('SIGINT');
  const reserveMb = Math.floor((bavail * bsize) / MB / reserves);
  server = await leftovers.embedded(dataDir, { DISK_RESERVE_MB: String(reserveMb) });
}

async function readiness() {
  const response = await fetch(`${server.url}/health/ready`);
  return { httpStatus: response.status, ...((await response.json()) as object) };
}

it('warns of a filling disk, refuses writes on a full one, and recovers when there is room', async () => {
  server = await leftovers.embedded(dataDir);
  const { email, admin: before } = await server.createTenant();
  await before.post('/citizens', { givenName: 'Önceki' });

  await leaveFree(0.5);
  const admin = await server.signIn(email);
  expect(await readiness()).toMatchObject({ httpStatus: 503, code: 'disk_full' });
  const refusal = await admin.request('POST', '/citizens', { givenName: 'Sığmayan' });
  expect(refusal.body).toMatchObject({
    status: 503,
    code: 'disk_full',
    detail: expect.stringContaining('diski dolu'),
  });
  expect(refusal.headers.get('retry-after')).toBe('60');
  await expect(importFile(admin, 'Ad;Soyad\nAli;Kaya')).rejects.toThrow('disk_full');
  expect((await admin.post('/query', {})).total).toBe(1);
  expect(await findingsOf(server, 'disk')).toMatchObject([{ status: 'problem' }]);

  if (hasOwnDisk) {
    // Another program takes the reserve too, so PostgreSQL itself runs out of room.
    expect(() => writeFileSync(filler, Buffer.alloc(200 * MB))).toThrow('ENOSPC');
    const statuses = new Set<number>();
    for (let n = 0; n < 60; n++) statuses.add((await admin.request('POST', '/query', {})).status);
    expect([...statuses].filter((status) => status !== 200)).toEqual([503]);
  }

  await leaveFree(2);
  await eventually(async () => (await readiness()).httpStatus === 200);
  expect(await readiness()).toMatchObject({ warnings: ['disk_low'] });
  expect(await findingsOf(server, 'disk')).toMatchObject([{ status: 'warning' }]);
  expect(await findingsOf(server, 'backup')).toContainEqual(
    expect.objectContaining({ status: 'warning', message: expect.stringContaining('same disk') }),
  );
  const after = await server.signIn(email);
  await importFile(after, 'Ad;Soyad\nAli;Kaya');
  expect((await after.get('/citizens')).total).toBe(2);
  expect(await after.get('/audit/verify')).toMatchObject({ intact: true });
});
