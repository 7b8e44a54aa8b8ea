import { ApiProperty } from '@nestjs/swagger';

const FAULT_KINDS = ['changed', 'removed', 'unchained', 'truncated'] as const;

export class AuditFaultDto {
  @ApiProperty({ enum: FAULT_KINDS }) kind!: (typeof FAULT_KINDS)[number];
  @ApiProperty({ type: Number, nullable: true }) position!: number | null;
  @ApiProperty({ type: String, nullable: true }) eventId!: string | null;
}

export class AuditVerificationDto {
  @ApiProperty() intact!: boolean;
  @ApiProperty() checked!: number;
  @ApiProperty({ description: 'Keep a copy elsewhere: it shows later that the chain was not rolled back.' })
  head!: string;
  @ApiProperty({ type: AuditFaultDto, nullable: true }) fault!: AuditFaultDto | null;
}
