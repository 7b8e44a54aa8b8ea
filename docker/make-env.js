// Writes docker/.env with fresh secrets for compose.yaml. It never overwrites one.
import { randomBytes } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';

const file = process.argv[2] ?? new URL('.env', import.meta.url);
const passwords = [
  'POSTGRES_PASSWORD',
  'DATABASE_PASSWORD',
  'REDIS_PASSWORD',
  'METRICS_TOKEN',
  'GRAFANA_PASSWORD',
];
const lines = [
  // Compose would otherwise name the volumes after this folder, as it does for any other called docker.
  'COMPOSE_PROJECT_NAME=kutuk',
  '# Keep a copy of MASTER_KEY apart from the backups: without it they cannot be read.',
  `MASTER_KEY=${randomBytes(32).toString('hex')}`,
  ...passwords.map((name) => `${name}=${randomBytes(24).toString('hex')}`),
];

if (existsSync(file)) {
  console.error('The .env file exists already, and is left as it is.');
  process.exit(1);
}
writeFileSync(file, `${lines.join('\n')}\n`, { mode: 0o600, flag: 'wx' });
