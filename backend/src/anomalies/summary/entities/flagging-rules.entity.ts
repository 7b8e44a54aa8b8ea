import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The digest of the rules with which a tenant's records were last checked. */
@Entity('flagging_rules')
export class FlaggingRulesEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @Column('text') digest!: string;
}
