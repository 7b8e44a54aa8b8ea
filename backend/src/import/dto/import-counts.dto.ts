import { ApiProperty } from '@nestjs/swagger';
import { PHASES, type Progress } from '../import-types.js';

export class ImportCountsDto {
  @ApiProperty({ description: 'Created, updated, skipped and rejected together' }) rows!: number;
  @ApiProperty() created!: number;
  @ApiProperty() updated!: number;
  @ApiProperty() skipped!: number;
  @ApiProperty() rejected!: number;
  @ApiProperty({ description: 'Rows with a cell that is unreadable or doubtful, whatever became of them' })
  flagged!: number;
  @ApiProperty({ description: 'Titles, totals and notes, which are not counted as rows' }) ignored!: number;
}

export class ImportForecastDto {
  @ApiProperty() skip!: ImportCountsDto;
  @ApiProperty() update!: ImportCountsDto;
  @ApiProperty() fill!: ImportCountsDto;
  @ApiProperty() add!: ImportCountsDto;
}

export class ImportProgressDto {
  @ApiProperty({ enum: PHASES }) phase!: Progress['phase'];
  @ApiProperty({ description: 'How many this phase has dealt with' }) rows!: number;
  @ApiProperty({ description: 'Of this phase, from 0 to 1' }) share!: number;
  @ApiProperty({ type: Number, nullable: true }) secondsLeft!: number | null;
}

export class UndoCountsDto {
  @ApiProperty() removed!: number;
  @ApiProperty() restored!: number;
  @ApiProperty() kept!: number;
}
