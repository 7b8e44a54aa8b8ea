import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { BulkEditsModule } from '../bulk-edits/index.js';
import { CitizensModule } from '../citizens/index.js';
import { FromAddressesService } from './from-addresses/from-addresses.service.js';
import { HomesRepository } from './from-addresses/homes.repository.js';
import { HouseholdsController } from './households.controller.js';
import { HouseholdsRepository } from './households.repository.js';
import { HouseholdsService } from './households.service.js';

@Module({
  imports: [AuditModule, BulkEditsModule, CitizensModule],
  controllers: [HouseholdsController],
  providers: [FromAddressesService, HomesRepository, HouseholdsRepository, HouseholdsService],
})
export class HouseholdsModule {}
