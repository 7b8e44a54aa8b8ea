import type { Localized } from '@kutuk/locale/language';
import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { ProposalCardDto } from '../dto/proposal.dto.js';

@Entity('chat_proposals')
export class ProposalEntity extends TenantScopedEntity {
  @Column('uuid') messageId!: string;
  @Column('uuid') ownerId!: string;
  @Column('text') tool!: string;
  @Column('text') status!: 'pending' | 'applied' | 'rejected' | 'failed';
  @Column('json') card!: ProposalCardDto;
  /** Encrypted, as it may hold an identity number, and dropped once the proposal is decided. */
  @Column('bytea', { nullable: true }) sealedChange!: Buffer | null;
  @Column('json', { nullable: true }) failure!: Localized | null;
  @Column('timestamptz') expiresAt!: Date;
}
