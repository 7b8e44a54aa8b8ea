import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { AuditChainRepository, type LinkRow } from './audit-chain.repository.js';
import { AuditChainService } from './audit-chain.service.js';
import type { AuditFaultDto, AuditVerificationDto } from './dto/audit-verification.dto.js';
import {
  type ChainHead,
  digestDetails,
  EMPTY_CHAIN,
  extendChain,
  signEvent,
  signHead,
} from './signatures.js';

function faultAt(key: Uint8Array, previous: ChainHead, link: LinkRow): AuditFaultDto | undefined {
  const { position, id: eventId } = link;
  if (position !== previous.position + 1)
    return { kind: 'removed', position: previous.position + 1, eventId: null };
  if (!link.isStored) return { kind: 'removed', position, eventId };
  const detailsMatch = !link.salt || link.detailsDigest?.equals(digestDetails(link.salt, link.details ?? ''));
  const hashMatches = extendChain(key, previous, signEvent(key, link)).hash.equals(link.hash);
  return detailsMatch && hashMatches ? undefined : { kind: 'changed', position, eventId };
}

/** Recomputes a tenant’s chain from its events, and reports the first place where the two differ. */
@Injectable()
export class AuditVerifierService {
  constructor(
    private readonly chain: AuditChainService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly links: AuditChainRepository,
  ) {}

  async verify(ctx: Context): Promise<AuditVerificationDto> {
    await this.chain.catchUp(ctx);
    return this.database.transaction(ctx, (tx) => this.walk(tx), 'REPEATABLE READ');
  }

  private async walk(tx: Transaction): Promise<AuditVerificationDto> {
    const key = (await this.keyring.cipher(tx)).keys.audit;
    let head = EMPTY_CHAIN;
    const resultWith = (fault?: AuditFaultDto): AuditVerificationDto => ({
      intact: !fault,
      checked: head.position,
      head: `${head.position}:${head.hash.toString('hex')}`,
      fault: fault ?? null,
    });
    for (;;) {
      const links = await this.links.linksAfter(tx, head.position);
      if (links.length === 0) return resultWith(await this.faultAtEnd(tx, key, head));
      for (const link of links) {
        const fault = faultAt(key, head, link);
        if (fault) return resultWith(fault);
        head = link;
      }
    }
  }

  private async faultAtEnd(
    tx: Transaction,
    key: Uint8Array,
    head: ChainHead,
  ): Promise<AuditFaultDto | undefined> {
    const stored = await this.links.findHead(tx);
    if (!stored?.signature.equals(signHead(key, head))) {
      return { kind: 'truncated', position: head.position + 1, eventId: null };
    }
    const eventId = await this.links.findStrayEventId(tx);
    return eventId ? { kind: 'unchained', position: null, eventId } : undefined;
  }
}
