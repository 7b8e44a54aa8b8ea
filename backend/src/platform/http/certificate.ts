import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { Settings } from '../config/settings.js';
import { Refusal } from '../refusal.js';

export type CertificateFiles = Pick<Settings, 'TLS_CERT_FILE' | 'TLS_KEY_FILE'>;

export interface Certificate {
  /** The two files' contents, as Node's TLS options name them. */
  readonly pem: { readonly cert: string; readonly key: string };
  /** The first certificate of the chain, which is the server's own. */
  readonly leaf: X509Certificate;
}

/** The certificate for HTTPS, or undefined where none is set. Refuses files that could not be served. */
export function readCertificate({ TLS_CERT_FILE, TLS_KEY_FILE }: CertificateFiles): Certificate | undefined {
  if (!TLS_CERT_FILE || !TLS_KEY_FILE) return undefined;
  const cert = orRefuse('TLS_CERT_FILE cannot be read', () => readFileSync(TLS_CERT_FILE, 'utf8'));
  const key = orRefuse('TLS_KEY_FILE cannot be read', () => readFileSync(TLS_KEY_FILE, 'utf8'));
  const leaf = orRefuse('TLS_CERT_FILE must hold whole certificates in PEM form', () => {
    createSecureContext({ cert });
    return new X509Certificate(cert);
  });
  const privateKey = orRefuse('TLS_KEY_FILE must hold a whole key in PEM form, with no passphrase', () =>
    createPrivateKey({ key, passphrase: '' }),
  );
  if (!leaf.checkPrivateKey(privateKey))
    throw new Refusal('TLS_KEY_FILE is not the key of the first certificate in TLS_CERT_FILE.');
  return { pem: { cert, key }, leaf };
}

export function isInForce({ leaf }: Certificate, now = new Date()): boolean {
  return new Date(leaf.validFrom) <= now && now <= new Date(leaf.validTo);
}

/** The first host name that the certificate is for, if it can be read and has one without a wildcard. */
export function certifiedName(files: CertificateFiles): string | undefined {
  try {
    return /(?:^|, )DNS:([\w.-]+)(?:,|$)/.exec(readCertificate(files)?.leaf.subjectAltName ?? '')?.[1];
  } catch {
    return undefined;
  }
}

function orRefuse<T>(reason: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Refusal(`${reason} (${(error as Error).message}).`);
  }
}
