import { eventually, OPERATOR_EMAIL, PASSWORD } from '../support/index.js';
import { type EmbeddedInstallation, expectRefusal, logLines, noJobIsLeft, runKutuk } from './support.js';

export function operatorTests(installation: EmbeddedInstallation) {
  it('sees a failed job, and can retry or discard it', async () => {
    const { server } = installation;
    const [first, second] = [await server.createTenant({ name: 'Arızalı' }), await server.createTenant()];
    const operator = await server.operator();
    await server.sql('ALTER TABLE duplicate_rechecks RENAME TO away');
    const { body: scan } = await first.admin.request(
      'POST',
      '/duplicates/scans',
      {},
      { 'x-request-id': 'scan-request-1' },
    );
    await second.admin.post('/duplicates/scans');
    const [other, failed] = await eventually(async () => {
      const { items } = await operator.get('/failed-jobs');
      return items.length === 2 && items;
    });
    expect(failed).toMatchObject({
      name: 'duplicates.scan',
      tenantName: 'Arızalı',
      attempts: 3,
      requestId: 'scan-request-1',
    });
    expect(failed.failure).toMatch(/does not exist/);
    expect(await (await fetch(`${server.url}/metrics`)).text()).toContain(
      'kutuk_queue_jobs{queue="heavy",state="failed"} 2',
    );

    await server.sql('ALTER TABLE away RENAME TO duplicate_rechecks');
    await operator.post(`/failed-jobs/${failed.id}/retry`);
    expect(await operator.refusal('POST', `/failed-jobs/${failed.id}/retry`)).toBe('404 not_found');
    await operator.delete(`/failed-jobs/${other.id}`);
    await noJobIsLeft(server);
    expect(await first.admin.get(`/duplicates/scans/${scan.id}`)).toMatchObject({ status: 'done' });

    const story = () =>
      logLines(server)
        .filter(({ requestId }) => requestId === 'scan-request-1')
        .map(({ msg }) => msg);
    await eventually(() => story().includes('job done'));
    expect(story().sort()).toEqual(['job done', 'job failed', 'job failed', 'job failed', 'request']);
  });

  /** Locks the account out, runs the command, and signs in through the link that it prints. */
  async function recover(command: string, email: string) {
    const { server, dataDir } = installation;
    await server.sql(`UPDATE users SET totp_enabled = true, totp_secret = 'lost' WHERE email = $1`, [email]);
    const { stdout } = await runKutuk([command, email], { DATA_DIR: dataDir });
    expect(await server.anonymous.refusal('POST', '/auth/login', { email, password: PASSWORD })).toBe(
      '401 invalid_credentials',
    );
    await server.anonymous.post('/auth/links/redeem', {
      token: /token=(\S+)/.exec(stdout)![1],
      password: PASSWORD,
    });
    return server.signIn(email);
  }

  it('gets back in from the server when locked out', async () => {
    const before = await installation.server.operator();
    const after = await recover('recover-operator', OPERATOR_EMAIL);
    expect((await before.request('GET', '/tenants')).status).toBe(401);
    expect((await after.request('GET', '/tenants')).status).toBe(200);
  });

  it('lets a locked-out admin back in, which the municipality’s trail shows', async () => {
    const { email } = await installation.server.createTenant();
    expectRefusal(
      await runKutuk(['recover-operator', email], { DATA_DIR: installation.dataDir }),
      /operators are: operator@/,
    );
    const admin = await recover('recover-admin', email);
    expect((await admin.get('/audit?type=user.recovered')).items).toMatchObject([
      { actor: { kind: 'system' } },
    ]);
  });
}
