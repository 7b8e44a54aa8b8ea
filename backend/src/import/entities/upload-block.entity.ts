import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One encrypted block of an uploaded file. */
@Entity('upload_blocks')
export class UploadBlockEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') importId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('bytea') sealed!: Buffer;
  @Column('timestamptz') createdAt!: Date;
}
