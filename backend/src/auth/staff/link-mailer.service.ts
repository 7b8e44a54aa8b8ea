import { Injectable } from '@nestjs/common';
import { createTransport } from 'nodemailer';
import type { Localized } from '@kutuk/locale/language';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import type { UserEntity } from '../user.entity.js';
import type { IssuedLink } from './staff.schemas.js';

const TIMEOUT_MS = 5000;
const SUBJECT: Localized = { tr: 'Kütük parolanızı belirleyin', en: 'Choose your Kütük password' };

function body(name: string, link: string, hours: number): Localized {
  return {
    tr: `Sayın ${name},\n\nKütük parolanızı aşağıdaki bağlantıdan belirleyebilirsiniz. Bağlantı ${hours} saat geçerlidir ve bir kez kullanılır.\n\n${link}\n`,
    en: `Dear ${name},\n\nChoose your Kütük password through the link below. It works once, within ${hours} hours.\n\n${link}\n`,
  };
}

@Injectable()
export class LinkMailerService {
  constructor(private readonly installation: Installation) {}

  /** Never throws: the admin can always copy the link instead. */
  async send(
    { name, email, language }: UserEntity,
    link: string,
    hours: number,
  ): Promise<IssuedLink['mail']> {
    const { SMTP_URL: url, SMTP_FROM: from } = this.installation.settings;
    if (!url) return 'off';
    try {
      const timeouts = {
        connectionTimeout: TIMEOUT_MS,
        greetingTimeout: TIMEOUT_MS,
        socketTimeout: TIMEOUT_MS,
      };
      await createTransport({ url, ...timeouts }).sendMail({
        from,
        to: { name, address: email },
        subject: SUBJECT[language],
        text: body(name, link, hours)[language],
      });
      return 'sent';
    } catch (error) {
      log.warn({ error }, 'a link could not be mailed');
      return 'failed';
    }
  }
}
