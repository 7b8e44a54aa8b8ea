export { BulkChangesService } from './bulk-changes.service.js';
export { BulkWritesRepository, type OwnContent } from './bulk/bulk-writes.repository.js';
export { type NewValues, wouldChangeSql } from './bulk/new-values-sql.js';
export { CatalogueService } from './catalogue/catalogue.service.js';
export { backfillDerivedColumns } from './derived/backfill.js';
export { NeighbourhoodsService } from './places/neighbourhoods.service.js';
export { CitizensModule } from './citizens.module.js';
export { ApiFilterProperty, IsFilter } from './filter/filter.decorators.js';
export { CitizenHistoryService } from './history/citizen-history.service.js';
export type { HistoryEntryDto as HistoryEntry } from './history/dto/history.dto.js';
export { revertChange } from './history/citizen-versions.repository.js';
export { ImportedCitizensRepository, type StagedValues } from './imported/imported-citizens.repository.js';
export { NoteDto } from './notes/dto/note.dto.js';
export { CreateNoteDto } from './notes/dto/write-note.dto.js';
export { NoteMovesRepository } from './notes/note-moves.repository.js';
export { NotesService } from './notes/notes.service.js';
export { OwnFieldsRepository } from './own-fields/own-fields.repository.js';
export { applyOwnPatch, readOwnPatch } from './own-fields/own-patch.js';
export { SensitiveReadsService } from './own-fields/sensitive-reads.service.js';
export { isHeldSql } from './personal-data/legal-hold-sql.js';
export { Person } from './personal-data/person.js';
export { RECORDS_HOLDER } from './personal-data/holders/register-holder.service.js';
export type { Span } from './personal-data/mentions/span.js';
export { strikeOut } from './personal-data/mentions/strike-out.js';
export { PeopleRepository } from './personal-data/people.repository.js';
export { PeopleService } from './personal-data/people.service.js';
export {
  MENTION_KINDS,
  type MentionKind,
  type Passage,
  type PersonalDataHolder,
  RETENTION_CATEGORIES,
  type RetentionCategory,
} from './personal-data/personal-data-holder.js';
export { PersonalDataService } from './personal-data/personal-data.service.js';
export { retentionDays } from './personal-data/retention-days.repository.js';
export { applyPatch, keepingWithheld, NO_VALUES } from './record/apply-patch.js';
export { CitizenEntity } from './record/entities/citizen.entity.js';
export { CitizenEditDto, CitizenFieldsDto } from './record/dto/citizen-fields.dto.js';
export { CitizenDto, CitizenPageDto } from './record/dto/citizen.dto.js';
export { type Change, CitizensRepository } from './record/citizens.repository.js';
export { auditedChanges, changesBetween } from './record/changes.js';
export { CitizensService, requireNameOrNumber } from './record/citizens.service.js';
export { maskUnreadable, valuesOf } from './record/present-citizen.js';
export { requireVersion } from './record/require-version.js';
export { TextCorrectionsRepository } from './record/text-corrections.repository.js';
export { CitizenSearchRepository } from './search/citizen-search.repository.js';
export { BinService } from './search/bin.service.js';
export { CitizenSearchService } from './search/citizen-search.service.js';
export type { Matches } from './search/citizen-search.repository.js';
export { CitizenQueryDto, ONE_PER_HOUSEHOLD } from './search/dto/search.dto.js';
export { Ordering, type Position } from './search/ordering.js';
export { RegisterStatisticsService } from './statistics/register-statistics.service.js';
export { tallyingOnce } from './statistics/tallies.repository.js';
export { TalliesService } from './statistics/tallies.service.js';
