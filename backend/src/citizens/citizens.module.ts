import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { BulkChanges } from './bulk-changes.js';
import { CitizensController } from './citizens.controller.js';
import { CitizenHistory } from './history/citizen-history.js';
import { NotesController } from './notes/notes.controller.js';
import { Notes } from './notes/notes.js';
import { PersonalData } from './personal-data/personal-data.js';
import { PlacesController } from './places/places.controller.js';
import { CitizenStore } from './record/citizen-store.js';
import { Citizens } from './record/citizens.js';
import { Bin } from './search/bin.js';
import { CitizenSearch } from './search/citizen-search.js';
import { RegisterStatistics } from './statistics/register-statistics.js';
import { StatisticsController } from './statistics/statistics.controller.js';
import { Tallies } from './statistics/tallies.js';

const services = [
  BulkChanges,
  CitizenHistory,
  Citizens,
  CitizenSearch,
  CitizenStore,
  Notes,
  PersonalData,
  RegisterStatistics,
  Tallies,
];

@Module({
  imports: [AuditModule],
  controllers: [CitizensController, NotesController, PlacesController, StatisticsController],
  providers: [...services, Bin],
  exports: services,
})
export class CitizensModule {}
