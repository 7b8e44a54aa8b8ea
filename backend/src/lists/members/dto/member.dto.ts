import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto } from '../../../citizens/index.js';
import { PageOf } from '../../../platform/http/page.dto.js';

export class ListMemberDto extends CitizenDto {
  @ApiProperty({ type: Date, nullable: true, description: 'When the member was ticked off' })
  doneAt!: Date | null;
  @ApiProperty({ type: String, nullable: true }) doneByName!: string | null;
}

export class ListMemberPageDto extends PageOf(ListMemberDto) {}

export class AddedMembersDto {
  @ApiProperty() added!: number;
  @ApiProperty({ description: 'Skipped because they were on the list already' }) alreadyOn!: number;
  @ApiProperty({ description: 'Skipped because someone else of their household is on it' })
  sameHousehold!: number;
}

export class ChangedMembersDto {
  @ApiProperty() changed!: number;
}

export class MembershipDto {
  @ApiProperty() listId!: string;
  @ApiProperty() listName!: string;
  @ApiProperty() citizenId!: string;
  @ApiProperty({ type: String, nullable: true }) givenName!: string | null;
  @ApiProperty({ type: String, nullable: true }) familyName!: string | null;
  @ApiProperty() addedAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) doneAt!: Date | null;
  @ApiProperty({ type: String, nullable: true }) doneByName!: string | null;
}

export class MembershipsDto {
  @ApiProperty({ type: [MembershipDto] }) own!: MembershipDto[];
  @ApiProperty({ type: [MembershipDto], description: 'Those of the others in the household' })
  household!: MembershipDto[];
}
