import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { BulkChangesService } from './bulk-changes.service.js';
import { BulkWritesRepository } from './bulk/bulk-writes.repository.js';
import { CatalogueService } from './catalogue/catalogue.service.js';
import { ListNamesRepository } from './catalogue/list-names.repository.js';
import { CitizensController } from './citizens.controller.js';
import { CitizenHistoryService } from './history/citizen-history.service.js';
import { CitizenVersionsRepository } from './history/citizen-versions.repository.js';
import { CitizenVersionEntity } from './history/entities/citizen-version.entity.js';
import { ImportedCitizensRepository } from './imported/imported-citizens.repository.js';
import { NoteEntity } from './notes/entities/note.entity.js';
import { NoteMovesRepository } from './notes/note-moves.repository.js';
import { NotesController } from './notes/notes.controller.js';
import { NotesRepository } from './notes/notes.repository.js';
import { NotesService } from './notes/notes.service.js';
import { OwnFieldEntity } from './own-fields/entities/own-field.entity.js';
import { OwnFieldsRepository } from './own-fields/own-fields.repository.js';
import { SensitiveReadsService } from './own-fields/sensitive-reads.service.js';
import { ChoicesHolderService } from './personal-data/holders/choices-holder.service.js';
import { HistoryHolderRepository } from './personal-data/holders/history-holder.repository.js';
import { HistoryHolderService } from './personal-data/holders/history-holder.service.js';
import { NotesHolderRepository } from './personal-data/holders/notes-holder.repository.js';
import { RegisterHolderService } from './personal-data/holders/register-holder.service.js';
import { PeopleRepository } from './personal-data/people.repository.js';
import { PeopleService } from './personal-data/people.service.js';
import { PersonalDataService } from './personal-data/personal-data.service.js';
import { NeighbourhoodsRepository } from './places/neighbourhoods.repository.js';
import { NeighbourhoodsService } from './places/neighbourhoods.service.js';
import { PlacesController } from './places/places.controller.js';
import { CitizensRepository } from './record/citizens.repository.js';
import { CitizensService } from './record/citizens.service.js';
import { CitizenEntity } from './record/entities/citizen.entity.js';
import { TextCorrectionsRepository } from './record/text-corrections.repository.js';
import { BinRepository } from './search/bin.repository.js';
import { BinService } from './search/bin.service.js';
import { CitizenSearchRepository } from './search/citizen-search.repository.js';
import { CitizenSearchService } from './search/citizen-search.service.js';
import { DerivedValuesService } from './search/derived-values.service.js';
import { NameVocabularyRepository } from './search/name-vocabulary.repository.js';
import { RegisterStatisticsService } from './statistics/register-statistics.service.js';
import { StatisticsController } from './statistics/statistics.controller.js';
import { TalliesProcessor } from './statistics/tallies.processor.js';
import { TalliesRepository } from './statistics/tallies.repository.js';
import { TalliesService } from './statistics/tallies.service.js';

const services = [
  BulkChangesService,
  BulkWritesRepository,
  CatalogueService,
  CitizenHistoryService,
  NeighbourhoodsService,
  CitizensService,
  CitizenSearchService,
  CitizensRepository,
  ImportedCitizensRepository,
  NoteMovesRepository,
  NotesService,
  OwnFieldsRepository,
  PersonalDataService,
  RegisterStatisticsService,
  SensitiveReadsService,
  TalliesService,
  TextCorrectionsRepository,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([OwnFieldEntity, NoteEntity, CitizenEntity, CitizenVersionEntity]),
    AuditModule,
  ],
  controllers: [CitizensController, NotesController, PlacesController, StatisticsController],
  providers: [
    ...services,
    BinRepository,
    BinService,
    CitizenSearchRepository,
    DerivedValuesService,
    CitizenVersionsRepository,
    HistoryHolderRepository,
    ChoicesHolderService,
    HistoryHolderService,
    ListNamesRepository,
    NameVocabularyRepository,
    NeighbourhoodsRepository,
    NotesHolderRepository,
    NotesRepository,
    PeopleRepository,
    PeopleService,
    RegisterHolderService,
    TalliesProcessor,
    TalliesRepository,
  ],
  exports: [...services, BinService, CitizenSearchRepository, PeopleRepository, PeopleService],
})
export class CitizensModule {}
