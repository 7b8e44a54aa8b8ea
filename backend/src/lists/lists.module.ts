import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { BulkEditsModule } from '../bulk-edits/index.js';
import { CitizensModule } from '../citizens/index.js';
import { ListEntity } from './entities/list.entity.js';
import { ListHolderRepository } from './list-holder.repository.js';
import { ListHolderService } from './list-holder.service.js';
import { ListsController } from './lists.controller.js';
import { ListsRepository } from './lists.repository.js';
import { ListsService } from './lists.service.js';
import { ListMemberEntity } from './members/entities/list-member.entity.js';
import { MemberChangesRepository } from './members/member-changes.repository.js';
import { MemberChangesService } from './members/member-changes.service.js';
import { MemberMergesRepository } from './members/member-merges.repository.js';
import { MembersController } from './members/members.controller.js';
import { MembersRepository } from './members/members.repository.js';
import { MembersService } from './members/members.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([ListEntity, ListMemberEntity]),
    AuditModule,
    BulkEditsModule,
    CitizensModule,
  ],
  controllers: [ListsController, MembersController],
  providers: [
    ListHolderRepository,
    ListHolderService,
    ListsRepository,
    ListsService,
    MemberChangesRepository,
    MemberChangesService,
    MemberMergesRepository,
    MembersRepository,
    MembersService,
  ],
  exports: [ListsService, MemberChangesService, MemberMergesRepository],
})
export class ListsModule {}
