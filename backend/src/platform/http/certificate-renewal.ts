import type { Server } from 'node:https';
import { log } from '../logging/log.js';
import { Refusal } from '../refusal.js';
import { type Certificate, type CertificateFiles, isInForce, readCertificate } from './certificate.js';

const CHECK_EVERY_MS = 2000;

/**
 * Gives new connections the renewed certificate, and keeps the present one while the files are not a valid pair.
 * It reads the files on a timer, because file events miss replaced links and network folders.
 */
export function followRenewals(server: Server, files: CertificateFiles, first: Certificate): void {
  let served = first;
  let reported: string | undefined;

  function renew(): void {
    const renewed = readCertificate(files)!;
    if (renewed.pem.cert === served.pem.cert) return;
    if (!isInForce(renewed)) throw new Refusal('The certificate has expired, or is not valid yet.');
    server.setSecureContext(renewed.pem);
    served = renewed;
    log.info({ validTo: renewed.leaf.validTo }, 'certificate renewed');
  }

  const timer = setInterval(() => {
    try {
      renew();
      reported = undefined;
    } catch (error) {
      const { message: reason } = error as Error;
      if (reason !== reported) log.warn({ reason }, 'the new certificate is unusable, so the former stays');
      reported = reason;
    }
  }, CHECK_EVERY_MS).unref();
  server.once('close', () => clearInterval(timer));
}
