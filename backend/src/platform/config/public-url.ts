import { certifiedName } from '../http/certificate.js';
import type { Settings } from './settings.js';

/** Where people reach the console, when the server listens on this port. */
export function publicUrlOf(settings: Settings, port = settings.PORT): string {
  const { PUBLIC_URL, HOST, TLS_CERT_FILE } = settings;
  if (PUBLIC_URL) return PUBLIC_URL.replace(/\/+$/, '');
  const address = HOST.includes(':') ? `[${HOST}]` : HOST;
  const host = HOST === '0.0.0.0' || HOST === '::' ? (certifiedName(settings) ?? 'localhost') : address;
  if (!TLS_CERT_FILE) return `http://${host}:${port}`;
  return port === 443 ? `https://${host}` : `https://${host}:${port}`;
}
