import { createTransport, type Transporter } from 'nodemailer';

/** Real servers delay their greeting to deter spam, and scan a message before they accept it. */
const TIMEOUT_MS = 30_000;

export function mailTransport(url: string): Transporter {
  const timeouts = { connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS };
  return createTransport({ url, ...timeouts });
}
