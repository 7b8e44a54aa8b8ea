import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { BulkEditsModule } from '../bulk-edits/index.js';
import { CitizensModule } from '../citizens/index.js';
import { ChoicesService } from './choices.service.js';
import { ContentsRepository } from './conversions/contents.repository.js';
import { ConversionsController } from './conversions/conversions.controller.js';
import { ExtraColumnsRepository } from './conversions/extra-columns.repository.js';
import { ExtraColumnsService } from './conversions/extra-columns.service.js';
import { TypeChangeKindService } from './conversions/type-change-kind.service.js';
import { TypeChangesService } from './conversions/type-changes.service.js';
import { FieldsController } from './fields.controller.js';
import { FieldsService } from './fields.service.js';
import { RememberedHeaderEntity } from './headers/entities/remembered-header.entity.js';
import { RememberedHeadersRepository } from './headers/remembered-headers.repository.js';
import { OwnFieldsService } from './own-fields.service.js';

const services = [ChoicesService, FieldsService, OwnFieldsService, RememberedHeadersRepository];

@Module({
  imports: [TypeOrmModule.forFeature([RememberedHeaderEntity]), AuditModule, BulkEditsModule, CitizensModule],
  controllers: [ConversionsController, FieldsController],
  providers: [
    ...services,
    ContentsRepository,
    ExtraColumnsRepository,
    ExtraColumnsService,
    TypeChangeKindService,
    TypeChangesService,
  ],
  exports: services,
})
export class FieldsModule {}
