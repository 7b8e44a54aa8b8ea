import { ApiProperty } from '@nestjs/swagger';

const PROPOSAL_STATUSES = ['pending', 'applied', 'rejected', 'failed', 'expired'] as const;

export class ProposedChangeDto {
  @ApiProperty() field!: string;
  @ApiProperty({ type: String, nullable: true }) before!: string | null;
  @ApiProperty({ type: String, nullable: true }) after!: string | null;
}

class ProposedRemovalDto {
  @ApiProperty({ type: String, nullable: true }) subject!: string | null;
  @ApiProperty({ type: [ProposedChangeDto] }) changes!: ProposedChangeDto[];
}

/** What the user is shown before they approve a proposal. */
export class ProposalCardDto {
  @ApiProperty({ type: String, nullable: true, description: 'The name of what would change' })
  subject!: string | null;

  @ApiProperty({ type: [String], description: 'The records concerned; in a merge, the kept one first' })
  citizenIds!: string[];

  @ApiProperty({ type: [ProposedChangeDto] }) changes!: ProposedChangeDto[];

  @ApiProperty({
    type: ProposedRemovalDto,
    required: false,
    description: 'The record that a merge removes, with the values of it that are given up',
  })
  removed?: ProposedRemovalDto;
}

export class ProposalDto extends ProposalCardDto {
  @ApiProperty() id!: string;
  @ApiProperty() tool!: string;
  @ApiProperty({ enum: PROPOSAL_STATUSES }) status!: (typeof PROPOSAL_STATUSES)[number];

  @ApiProperty({ type: String, nullable: true, description: 'Why it could not be applied' })
  failure!: string | null;

  @ApiProperty({ format: 'date-time' }) expiresAt!: string;
}
