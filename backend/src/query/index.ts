export { unknownHouseholdsFilter } from './unknown-households.js';
export { checkColumns, checkQuery } from './check-query.js';
export { describeQuery } from './describe-query.js';
export { GroupByDto, HavingDto, MeasureDto, OrderByDto, QueryPartsDto } from './dto/query-request.dto.js';
export {
  ApiTypesProperty,
  ApiUnknownHouseholdsProperty,
  QueryGroupDto,
  QueryTotalsDto,
} from './dto/query-result.dto.js';
export { WHOLE_RECORD } from './list-plan.js';
export {
  type GroupBy,
  groupingsOf,
  type Having,
  HAVING_OPERATORS,
  isSummary,
  MAX_GROUPINGS,
  MAX_MEASURES,
  MEASURE_FUNCTIONS,
  type Measure,
  type OrderBy,
  type Query,
  type ResultColumn,
} from './query.js';
export { LABELS as QUERY_LABELS } from './query.messages.js';
export { QueryModule } from './query.module.js';
export { auditOf, describeColumns } from './query.service.js';
export {
  type ColumnsByIds,
  type ResidentList,
  type ResidentRow,
  ResidentListsService,
  wordRow,
} from './resident-lists.service.js';
export { SummariesService, type Summary } from './summaries.service.js';
