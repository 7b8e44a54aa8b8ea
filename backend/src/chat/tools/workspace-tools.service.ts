import { LANGUAGES } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AccountService, UpdateProfileDto, UsersRepository } from '../../auth/index.js';
import { describeFilter, EVERYONE } from '../../catalogue/index.js';
import { forbidden } from '../../platform/http/problem.js';
import { validateDto } from '../../platform/validation/index.js';
import { checkQuery, describeQuery, isSummary } from '../../query/index.js';
import { CreateReportDto, definitionOf, ReportsService } from '../../reports/index.js';
import { staleProposal } from '../proposals/proposals.service.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import { nameShape } from './input-shapes.js';
import { columnsShape, filterShape, groupByShape, measuresShape } from './query-shapes.js';
import { ProposingToolsService, requireChanges } from './proposing-tools.service.js';
import { defineTool } from './tool.js';

const PROFILE_FIELDS = ['name', 'language'] as const;

const SAVE_REPORT = defineTool({
  name: 'save_report',
  description: 'Proposes a saved report: a list with columns, or figures by groupings.',
  input: z.strictObject({
    name: nameShape,
    filter: filterShape,
    columns: columnsShape.describe('None means the whole record'),
    groupBy: groupByShape,
    measures: measuresShape,
  }),
  permission: 'citizens:write',
});

const UPDATE_PROFILE = defineTool({
  name: 'update_profile',
  description: "Proposes a new name or a new usual language for the user's own account.",
  input: z.strictObject({ name: nameShape, language: z.enum(LANGUAGES) }).partial(),
  permission: 'assistant:use',
});

export const WORKSPACE_TOOLS = [SAVE_REPORT, UPDATE_PROFILE];

/** Tools that propose saving a report or changing the user's own profile. */
@Injectable()
export class WorkspaceToolsService {
  constructor(
    account: AccountService,
    fields: AssistantFieldsService,
    reports: ReportsService,
    tools: ProposingToolsService,
    users: UsersRepository,
  ) {
    tools.handle(SAVE_REPORT, {
      prepare: async (tx, input) => {
        const { language } = tx;
        const [report, catalogue] = [await validateDto(CreateReportDto, input), await fields.catalogue(tx)];
        checkQuery(catalogue, report);
        const labelsOf = (keys: string[]): string[] =>
          keys.filter((key) => key !== 'extra').map((key) => catalogue.labelOf(key)[language]);
        const figures = describeQuery({ filter: EVERYONE, measures: input.measures }, catalogue, language);
        const [field, labels] = isSummary(report)
          ? ['groupBy', [...labelsOf(input.groupBy), ...figures]]
          : ['columns', labelsOf(definitionOf(report).columns)];
        const changes = [
          { field: 'filter', before: null, after: describeFilter(report.filter, language, catalogue) },
          { field, before: null, after: labels.join(', ') },
        ];
        return { card: { subject: report.name, citizenIds: [], changes }, change: report };
      },
      apply: async (tx, report) => void (await reports.create(tx, report)),
    });
    tools.handle(UPDATE_PROFILE, {
      prepare: async (tx, input) => {
        const edit = await validateDto(UpdateProfileDto, input);
        if (tx.actor.kind !== 'user') throw forbidden();
        const { name, language } = (await account.describe(tx, tx.actor.id!)).user;
        const before = { name, language };
        const changes = PROFILE_FIELDS.filter(
          (field) => (edit[field] ?? before[field]) !== before[field],
        ).map((field) => ({
          field: `profile.${field}`,
          before: before[field],
          after: edit[field]!,
        }));
        return {
          card: { subject: name, citizenIds: [], changes: requireChanges(changes) },
          change: { before, edit },
        };
      },
      apply: async (tx, { before, edit }) => {
        const user = await users.lock(tx, tx.actor.id!);
        if (PROFILE_FIELDS.some((field) => user[field] !== before[field])) throw staleProposal();
        await account.updateProfile(tx, user.id, edit);
      },
    });
  }
}
