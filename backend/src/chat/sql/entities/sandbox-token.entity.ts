import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sandbox_tokens')
export class SandboxTokenEntity {
  @PrimaryColumn('bytea') tokenHash!: Buffer;
  @Column('uuid') tenantId!: string;
  @Column('timestamptz') expiresAt!: Date;
  @Column('text') area!: string;
}
