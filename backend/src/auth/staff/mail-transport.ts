import { createTransport, type Transporter } from 'nodemailer';

const TIMEOUT_MS = 5000;

export function mailTransport(url: string): Transporter {
  const timeouts = { connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS };
  return createTransport({ url, ...timeouts });
}
