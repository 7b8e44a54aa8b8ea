import { Injectable } from '@nestjs/common';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { LINK_MAIL_SUBJECT, linkMailBody } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import type { IssuedLinkDto } from './dto/password-link.dto.js';
import { mailTransport } from './mail-transport.js';

@Injectable()
export class LinkMailerService {
  constructor(private readonly installation: Installation) {}

  /** This never throws, because the admin can always copy the link instead. */
  async send(
    { name, email, language }: UserEntity,
    link: string,
    hours: number,
  ): Promise<IssuedLinkDto['mail']> {
    const { SMTP_URL: url, SMTP_FROM: from } = this.installation.settings;
    if (!url) return 'off';
    try {
      await mailTransport(url).sendMail({
        from,
        to: { name, address: email },
        subject: LINK_MAIL_SUBJECT[language],
        text: linkMailBody(name, link, hours)[language],
      });
      return 'sent';
    } catch (error) {
      log.warn({ error }, 'a link could not be mailed');
      return 'failed';
    }
  }
}
