import { SqlMigration } from '../migration.js';

export class LinkAndKeyCreators1797824529000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE api_keys ADD created_by uuid REFERENCES users ON DELETE SET NULL;
    ALTER TABLE account_links ADD created_by uuid REFERENCES users ON DELETE SET NULL;

    -- For existing rows, only the audit trail knows who made them.
    UPDATE api_keys k SET created_by = u.id
    FROM audit_events e JOIN users u ON (u.tenant_id, u.id) = (e.tenant_id, e.actor_id)
    WHERE (e.tenant_id, e.subject_id, e.type) = (k.tenant_id, k.id, 'api_key.created');

    -- A new link replaces the user's earlier one, so the stored link is that of the latest event.
    UPDATE account_links l SET created_by = (
      SELECT u.id FROM audit_events e LEFT JOIN users u ON (u.tenant_id, u.id) = (e.tenant_id, e.actor_id)
      WHERE (e.tenant_id, e.subject_id, e.type) = (l.tenant_id, l.user_id, 'user.link_issued')
      ORDER BY e.id DESC LIMIT 1
    );

    DELETE FROM account_links l USING users u WHERE u.id = l.created_by AND NOT (u.active AND u.role = 'admin');
  `;
}
