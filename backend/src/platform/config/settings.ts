import { resolve } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../refusal.js';
import { withTlsOptions } from './database-tls.js';
import { SECRET_PATTERN } from './secrets.js';
import { isSharedIssuer } from './shared-issuer.js';

const wholeNumber = (min: number, max: number): z.ZodType<number> => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};
const url = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, error: `must be a URL such as ${example}` });
const webUrl = url(/^https?$/, 'https://example.org');
const postgresUrl = url(/^postgres(ql)?$/, 'postgres://user:password@host/database');
const path = z.string().transform((given) => resolve(given));
const key = z.string().regex(SECRET_PATTERN, 'must be 64 hexadecimal digits');

const PAIRED_SETTINGS = [
  ['TLS_CERT_FILE', 'TLS_KEY_FILE'],
  ['OPERATOR_EMAIL', 'OPERATOR_PASSWORD'],
  ['DATABASE_APP_URL', 'DATABASE_SANDBOX_URL'],
  ['SMTP_URL', 'SMTP_FROM'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'],
] as const;

const schema = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  PUBLIC_URL: webUrl.optional(),
  TRUSTED_PROXIES: z.string().optional(),
  TLS_CERT_FILE: path.optional(),
  TLS_KEY_FILE: path.optional(),
  DATA_DIR: path.prefault('data'),
  POSTGRES_BIN_DIR: path.optional(),
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_APP_URL: postgresUrl.optional(),
  DATABASE_SANDBOX_URL: postgresUrl.optional(),
  DATABASE_CA_FILE: path.optional(),
  DATABASE_POOL_SIZE: wholeNumber(10, 500).default(20),
  REDIS_URL: url(/^rediss?$/, 'redis://host:6379').optional(),
  BACKUP_DIR: path.optional(),
  BACKUP_KEEP: wholeNumber(0, 10_000).default(7),
  BACKUP_HOUR: wholeNumber(0, 23).default(2),
  BACKUP_DELAY_SECONDS: wholeNumber(0, 86_400).default(60),
  DISK_RESERVE_MB: wholeNumber(0, 1_000_000_000).optional(),
  MASTER_KEY: key.optional(),
  NEW_MASTER_KEY: key.optional(),
  OPERATOR_EMAIL: z
    .string()
    .regex(/^[^\s@]+@[^\s@]+$/, 'must be an e-mail address')
    .optional(),
  OPERATOR_PASSWORD: z.string().min(8, 'must have at least 8 characters').optional(),
  SMTP_URL: url(/^smtps?$/, 'smtp://user:password@host:587').optional(),
  SMTP_FROM: z.string().optional(),
  OIDC_ISSUER: webUrl.optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_TRUST_EMAIL: z.stringbool('must be true or false').default(false),
  ANTHROPIC_API_KEY: z.string().optional(),
  ANTHROPIC_BASE_URL: webUrl.optional(),
  OPENAI_BASE_URL: webUrl.optional(),
  OPENAI_API_KEY: z.string().optional(),
  AI_MODEL: z.string().default('claude-haiku-5-5'),
  AI_PROMPT_MODELS: z
    .string()
    .regex(/^[^=,]+=[^=,]+(,[^=,]+=[^=,]+)*$/, 'must look like prompt=model,prompt=model')
    .optional(),
  AI_PRICES: z
    .string()
    .regex(
      /^(?:[^=,]+=\d+(?:\.\d+)?(?:\/\d+(?:\.\d+)?){1,2}(?:,(?!$)|$))+$/,
      'must look like model=0.5/2,model=3/15',
    )
    .optional(),
  AI_TIMEOUT_MS: wholeNumber(100, 600_000).default(20_000),
  AI_TOTAL_TIMEOUT_MS: wholeNumber(100, 3_600_000).default(300_000),
  RATE_LIMIT_REQUESTS: wholeNumber(1, 10_000_000).default(1200),
  RATE_LIMIT_CHAT_MESSAGES: wholeNumber(1, 10_000_000).default(60),
  RATE_LIMIT_ANSWERS: wholeNumber(1, 10_000).default(5),
  HEAVY_JOBS: wholeNumber(2, 64).default(4),
  JOB_PRIORITY: z.enum(['low', 'normal'], 'must be low or normal').default('low'),
  DRAIN_SECONDS: wholeNumber(0, 3600).default(20),
  METRICS_TOKEN: z.string().optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('info'),
});

export type Settings = Readonly<z.output<typeof schema>>;

export const SETTING_NAMES = Object.keys(schema.shape);

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const { data: settings, error } = schema.safeParse(given);
  if (error) {
    const [issue] = error.issues;
    throw new Refusal(`The setting ${String(issue?.path[0])} ${issue?.message}.`);
  }
  requireConsistent(settings);
  for (const name of ['DATABASE_URL', 'DATABASE_APP_URL', 'DATABASE_SANDBOX_URL'] as const)
    settings[name] &&= withTlsOptions(settings[name], settings.DATABASE_CA_FILE);
  return settings;
}

function requireConsistent(settings: Settings): void {
  for (const names of PAIRED_SETTINGS) {
    const set = names.find((name) => settings[name]);
    const unset = names.find((name) => !settings[name]);
    if (set && unset) throw new Refusal(`The setting ${set} needs ${unset} as well.`);
  }
  for (const name of ['DATABASE_APP_URL', 'DATABASE_CA_FILE'] as const) {
    if (settings[name] && !settings.DATABASE_URL)
      throw new Refusal(`The setting ${name} needs DATABASE_URL as well.`);
  }
  if (settings.TLS_CERT_FILE && /^http:/i.test(settings.PUBLIC_URL ?? ''))
    throw new Refusal('The setting PUBLIC_URL must begin with https:// when TLS_CERT_FILE is set.');
  if (settings.OIDC_TRUST_EMAIL && settings.OIDC_ISSUER && isSharedIssuer(settings.OIDC_ISSUER)) {
    throw new Refusal(
      'The setting OIDC_TRUST_EMAIL is only for an issuer of your own, but anyone can have an account at this OIDC_ISSUER.',
    );
  }
}
