import { LANGUAGES } from '@kutuk/locale/language';
import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { filterSchema } from '../../catalogue/index.js';
import { requirePermission } from '../../platform/access/context.js';
import { type BrowserActionDto, THEMES } from '../answers/dto/tool-result.dto.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import { refShape } from './input-shapes.js';
import { PAGES } from './pages.js';
import { defineTool, type ToolOutcome } from './tool.js';
import { ToolboxService } from './toolbox.service.js';

const OPEN_RECORD = defineTool({
  name: 'open_record',
  description: "Opens a resident's page in the user's browser.",
  input: z.object({ ref: refShape }),
  permission: 'citizens:read',
});

const OPEN_PAGE = defineTool({
  name: 'open_page',
  description: "Opens a page of the console in the user's browser.",
  input: z.object({ page: z.enum(Object.keys(PAGES) as (keyof typeof PAGES)[]) }),
  permission: 'assistant:use',
});

const FILTER_LIST = defineTool({
  name: 'filter_list',
  description: "Opens the list of residents in the user's browser, with a filter applied.",
  input: z.object({ filter: filterSchema }),
  permission: 'citizens:read',
});

const SET_APPEARANCE = defineTool({
  name: 'set_appearance',
  description: "Switches the language or the theme of the console in the user's browser.",
  input: z.object({ language: z.enum(LANGUAGES).optional(), theme: z.enum(THEMES).optional() }),
  permission: 'assistant:use',
});

export const BROWSER_TOOLS = [OPEN_RECORD, OPEN_PAGE, FILTER_LIST, SET_APPEARANCE];

const inBrowser = (action: BrowserActionDto): ToolOutcome => ({
  shown: { action },
  forModel: { sentToBrowser: true },
});

/** These tools change nothing on the server. The user's browser carries out the action in their result. */
@Injectable()
export class BrowserToolsService {
  constructor(fields: AssistantFieldsService, toolbox: ToolboxService) {
    toolbox.handle(OPEN_RECORD, async ({ ref }, { ctx, resolve }) =>
      inBrowser({ path: `/citizens/${await resolve(ctx, ref)}` }),
    );
    toolbox.handle(FILTER_LIST, async ({ filter }, { ctx }) => {
      (await fields.catalogue(ctx)).check(filter);
      return inBrowser({ path: '/citizens', filter: maskNumbersIn(filter) });
    });
    toolbox.handle(SET_APPEARANCE, inBrowser);
    toolbox.handle(OPEN_PAGE, ({ page }, { ctx }) => {
      const [path, permission] = PAGES[page];
      requirePermission(ctx, permission);
      return inBrowser({ path });
    });
  }
}
