import { ApiProperty } from '@nestjs/swagger';

class CreditPlanDto {
  @ApiProperty() name!: string;
  @ApiProperty() monthlyAllowance!: number;
  @ApiProperty() renewsOn!: string;
}

export class CreditSummaryDto {
  @ApiProperty() balance!: number;

  @ApiProperty({ description: 'The balance is under 10, or under what was spent in the last week' })
  isLow!: boolean;

  @ApiProperty({ type: CreditPlanDto, nullable: true }) plan!: CreditPlanDto | null;

  @ApiProperty({ type: Number, nullable: true, description: 'The most that one user may spend in a day' })
  dailyCap!: number | null;

  @ApiProperty({ description: 'What the caller has spent today' }) spentToday!: number;
}
