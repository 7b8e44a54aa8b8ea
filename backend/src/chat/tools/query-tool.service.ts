import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { tidy, truncate, wellFormed } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { verbatim } from '../../ai/index.js';
import { AuditService } from '../../audit/index.js';
import { QUERY_REFUSED } from '../chat.events.js';
import { sqlRefusals } from '../chat.metrics.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import { MAX_QUERY_TITLE_LENGTH } from '../queries/lookups.service.js';
import { QueryLogService } from '../queries/query-log.service.js';
import { SqlQueriesService } from '../queries/sql-queries.service.js';
import { checkQuery, MAX_SQL_LENGTH } from '../sql/guard.js';
import { QueryError } from '../sql/query-error.js';
import { cleanDetail, disclose, ownTextTest } from './disclosure.js';
import { defineTool, type ToolCall, type ToolOutcome } from './tool.js';
import { ToolboxService } from './toolbox.service.js';

export const QUERY_CITIZENS = defineTool({
  name: 'query_citizens',
  description:
    'Runs one PostgreSQL SELECT on the relation citizens. The user is shown the result as a table, with a chart where it suits.',
  input: z.object({
    sql: z.string(),
    title: z.string().optional().describe("A few words that head the table, in the user's language"),
  }),
  sqlInputs: ['sql'],
  permission: 'citizens:read',
});

@Injectable()
export class QueryToolService {
  constructor(
    private readonly audit: AuditService,
    private readonly fields: AssistantFieldsService,
    private readonly log: QueryLogService,
    private readonly queries: SqlQueriesService,
    toolbox: ToolboxService,
  ) {
    toolbox.handle(QUERY_CITIZENS, async ({ sql, title }, call) => {
      const heading = truncate(maskNumbers(tidy(title ?? '') || tidy(call.text)), MAX_QUERY_TITLE_LENGTH);
      try {
        return await this.run(sql, heading, call);
      } catch (error) {
        if (!(error instanceof QueryError)) throw error;
        return this.refuse(error, sql, heading, call);
      }
    });
  }

  private async run(
    sql: string,
    title: string,
    { ctx, messageId, text, hiddenValues, refOf }: ToolCall,
  ): Promise<ToolOutcome> {
    const isOwnText = ownTextTest(sql, hiddenValues);
    const checked = await checkQuery(sql, await this.fields.findAll(ctx), isOwnText);
    const rows = await this.queries.run(ctx, checked);
    const shown = await this.log.record(
      ctx,
      { messageId, question: text, title, source: 'model', plan: { kind: 'sql', sql } },
      rows,
    );
    const columns = rows.columns.map((name, index) => (isOwnText(name) ? name : `column${index + 1}`));
    const shape = {
      isPerPerson: checked.isPerPerson,
      isOpen: checked.exposures.map((exposure) => exposure === 'open'),
    };
    return { shown, forModel: disclose({ ...rows, columns }, shape, refOf), isLiveQuery: !rows.cached };
  }

  private async refuse(
    error: QueryError,
    sql: string,
    title: string,
    { ctx, hiddenValues }: ToolCall,
  ): Promise<ToolOutcome> {
    const { reason, headline, detail } = error;
    const stored = maskNumbers(wellFormed(sql.slice(0, MAX_SQL_LENGTH)).replaceAll('\0', '\ufffd'));
    sqlRefusals.inc({ reason });
    await this.audit.record(ctx, QUERY_REFUSED, { facts: { reason }, details: { sql: stored } });
    const explained = detail ? `${headline[ctx.language]} (${detail})` : headline[ctx.language];
    return {
      shown: { title, sql: stored, error: maskNumbers(explained) },
      forModel: verbatim({ error: headline.en, detail: cleanDetail(detail, ownTextTest(sql, hiddenValues)) }),
    };
  }
}
