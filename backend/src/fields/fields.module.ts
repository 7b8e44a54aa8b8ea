import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { ChoicesService } from './choices.service.js';
import { FieldsController } from './fields.controller.js';
import { FieldsService } from './fields.service.js';
import { OwnFieldsService } from './own-fields.service.js';

const services = [ChoicesService, FieldsService, OwnFieldsService];

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [FieldsController],
  providers: services,
  exports: services,
})
export class FieldsModule {}
