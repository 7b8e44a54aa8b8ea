/** The driver treats these as `verify-full`, and prints a long warning which says so. */
const VERIFYING_MODES = ['prefer', 'require', 'verify-ca'];

const UNVERIFIED_CERTIFICATE = /CERT|UNABLE_TO_VERIFY|UNABLE_TO_GET_ISSUER/;

/** A database URL that states how the driver will check the server, and names the CA file if there is one. */
export function withTlsOptions(databaseUrl: string, caFile: string | undefined): string {
  const url = new URL(databaseUrl);
  const options = url.searchParams;
  if (caFile) options.set('sslrootcert', caFile);
  if (VERIFYING_MODES.includes(options.get('sslmode') ?? '') && options.get('uselibpqcompat') !== 'true')
    options.set('sslmode', 'verify-full');
  return url.href === new URL(databaseUrl).href ? databaseUrl : url.href;
}

/** What to do about a failed connection to the database. */
export function connectionAdvice({ code = '', syscall }: NodeJS.ErrnoException): string {
  if (syscall === 'open') return 'Check DATABASE_CA_FILE, and the files that DATABASE_URL names.';
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return 'Use the host name of the server’s certificate in DATABASE_URL.';
  if (!UNVERIFIED_CERTIFICATE.test(code)) return 'Check DATABASE_URL.';
  return (
    'Unlike in psql, sslmode=require verifies the server’s certificate here. ' +
    'Set DATABASE_CA_FILE to the certificate of its issuer, or use sslmode=no-verify to encrypt without that check.'
  );
}
