import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { onlyInFull, verbatim } from '../../ai/index.js';
import { CITIZEN_FIELDS, FIELDS, fieldsForModel, VALUE_LABELS } from '../../catalogue/index.js';
import { CitizensService, NotesService, RegisterStatisticsService } from '../../citizens/index.js';
import { RESULT_TEXTS } from '../chat.messages.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import { cellOf } from '../queries/filter-queries.service.js';
import { type LookupOrigin, LookupsService } from '../queries/lookups.service.js';
import type { TypedPlan } from '../queries/plan.js';
import { disclose, openCell, shapeOfSummary } from './disclosure.js';
import { refShape } from './input-shapes.js';
import {
  columnsShape,
  filterShape,
  groupByShape,
  havingShape,
  measuresShape,
  ROW_SHAPES,
} from './query-shapes.js';
import { defineTool, type ToolCall, type ToolOutcome } from './tool.js';
import { ToolboxService } from './toolbox.service.js';

export const MAX_NOTES = 20;
const LARGEST_PLACES = 15;

const REGISTER_STATISTICS = defineTool({
  name: 'register_statistics',
  description:
    'The whole register at a glance: totals by gender, status, age band, largest places and month added.',
  input: z.object({}),
  permission: 'citizens:read',
});

const COUNT_RESIDENTS = defineTool({
  name: 'count_residents',
  description:
    "Counts or measures the filter's residents, in all or by up to two fields. A share is the percentage that passes its own filter. having and orderBy name a measure by its index.",
  input: z.object({
    filter: filterShape,
    groupBy: groupByShape,
    measures: measuresShape,
    having: havingShape,
    ...ROW_SHAPES,
  }),
  permission: 'citizens:read',
});

const FIND_RESIDENTS = defineTool({
  name: 'find_residents',
  description:
    'Lists residents for the user, and gives you a ref for each. To find a person by name, filter on the field "name".',
  input: z.object({
    filter: filterShape,
    number: z.string().max(100).optional().describe('An identity number, a phone or a record number'),
    columns: columnsShape.describe('To show beside the name, where the user asks for some'),
    ...ROW_SHAPES,
  }),
  permission: 'citizens:read',
});

const READ_RECORD = defineTool({
  name: 'read_record',
  description: 'Shows the user one whole record with its notes, which are numbered from the newest.',
  input: z.object({ ref: refShape }),
  permission: 'citizens:read',
});

export const READING_TOOLS = [REGISTER_STATISTICS, COUNT_RESIDENTS, FIND_RESIDENTS, READ_RECORD];

const originOf = ({ ctx, messageId, text }: ToolCall): LookupOrigin => ({
  ctx,
  messageId,
  question: text,
  source: 'model',
});

@Injectable()
export class ReadingToolsService {
  constructor(
    private readonly citizens: CitizensService,
    private readonly fields: AssistantFieldsService,
    private readonly notes: NotesService,
    private readonly statistics: RegisterStatisticsService,
    lookups: LookupsService,
    toolbox: ToolboxService,
  ) {
    toolbox.handle(REGISTER_STATISTICS, (_, call) => this.readStatistics(call));
    toolbox.handle(READ_RECORD, ({ ref }, call) => this.readRecord(ref, call));
    toolbox.handle(COUNT_RESIDENTS, async (query, call) => {
      const { shown, summary } = await lookups.count(originOf(call), { kind: 'count', ...query });
      const shape = shapeOfSummary(query, await this.fields.catalogue(call.ctx));
      // A heading may quote the values of a measure's filter, so the model gets the keys.
      const columns = summary.columns.map(({ key }) => key);
      const result = disclose({ ...shown, columns }, shape, call.refOf);
      return { shown, forModel: { total: summary.total, result: { ...result, columns: verbatim(columns) } } };
    });
    toolbox.handle(FIND_RESIDENTS, async ({ number, ...query }, call) => {
      const plan: TypedPlan = { kind: 'list', ...query };
      const shown = await (number
        ? lookups.search(originOf(call), plan, number)
        : lookups.list(originOf(call), plan));
      return { shown, forModel: disclose(shown, { isPerPerson: true, isOpen: [] }, call.refOf) };
    });
  }

  private async readStatistics({ ctx }: ToolCall): Promise<ToolOutcome> {
    const { byProvince, byDistrict, ageBands, addedByMonth, ...totals } = await this.statistics.read(ctx);
    const counts = { ...totals.byGender, ...totals.byStatus };
    const groups = Object.entries(VALUE_LABELS).map(([value, label]) => [
      label[ctx.language],
      counts[value as 'male'],
    ]);
    const rows = [[RESULT_TEXTS.total[ctx.language], totals.total], ...groups];
    const columns = [RESULT_TEXTS.group[ctx.language], RESULT_TEXTS.count[ctx.language]];
    return {
      shown: {
        title: RESULT_TEXTS.statistics[ctx.language],
        columns,
        rows,
        rowCount: rows.length,
        truncated: false,
      },
      forModel: {
        ...totals,
        ageBands: ageBands.map(({ bornFrom, bornTo, ...band }) => band),
        largestProvinces: byProvince
          .slice(0, LARGEST_PLACES)
          .map(({ province, count }) => [openCell(province), count]),
        largestDistricts: byDistrict
          .slice(0, LARGEST_PLACES)
          .map(({ district, count }) => [openCell(district), count]),
        addedByMonth: verbatim(addedByMonth.slice(-12)),
      },
    };
  }

  private async readRecord(ref: string, { ctx, resolve, refOf }: ToolCall): Promise<ToolOutcome> {
    const citizen = await this.citizens.view(ctx, await resolve(ctx, ref));
    const notes = (await this.notes.list(ctx, citizen.id, { limit: MAX_NOTES })).items;
    const filled = CITIZEN_FIELDS.filter((field) => citizen[field] !== null);
    const own = (await this.fields.findAll(ctx)).filter(({ key }) => key in citizen.custom);
    const columns = [
      ...filled.map((field) => FIELDS[field].label[ctx.language]),
      ...own.map(({ label }) => label),
      ...notes.map((_, index) => `${RESULT_TEXTS.note[ctx.language]} ${index + 1}`),
    ];
    const row = [
      ...filled.map((field) => cellOf(citizen, field, ctx.language)),
      ...own
        .map(({ key }) => citizen.custom[key]!)
        .map((value) => (Array.isArray(value) ? value.join(', ') : value)),
      ...notes.map(({ text }) => text),
    ];
    const values = Object.fromEntries([
      ...filled.map((field): [string, unknown] => [field, field === 'nationalId' ? true : citizen[field]]),
      ...fieldsForModel(own).map(({ key }): [string, unknown] => [key, citizen.custom[key]]),
    ]);
    return {
      shown: {
        title: RESULT_TEXTS.record[ctx.language],
        columns,
        rows: [row],
        rowCount: 1,
        truncated: false,
        citizenIds: [citizen.id],
      },
      forModel: {
        ref: verbatim(refOf(0)),
        record: onlyInFull(values, verbatim({ filledFields: Object.keys(values) })),
        notes: notes.map(({ text, createdAt }, index) => ({
          note: index + 1,
          createdAt,
          text: onlyInFull(text),
        })),
      },
    };
  }
}
