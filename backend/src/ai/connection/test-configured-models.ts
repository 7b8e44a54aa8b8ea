import type { Settings } from '../../platform/config/settings.js';
import { ModelClient } from '../providers/model-client.js';
import { ModelError } from '../providers/model-error.js';
import { testRequest } from './test-request.js';

interface ModelOutcome {
  readonly model: string;
  readonly failure?: string;
}

/** Sends the fixed test text to each model that the settings name. It needs no database, and records nothing. */
export async function testConfiguredModels(settings: Settings): Promise<ModelOutcome[]> {
  const client = await ModelClient.create(settings);
  const { provider } = client;
  if (!provider) return [];
  const exceptions = settings.AI_PROMPT_MODELS?.split(',').map((pair) => pair.split('=')[1]!.trim()) ?? [];
  return Promise.all(
    [...new Set([settings.AI_MODEL, ...exceptions])].map(async (model) => {
      try {
        await client.send(provider.prepare(testRequest(provider, model)));
        return { model };
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        return { model, failure: error.status ? `${error.code} (HTTP ${error.status})` : error.code };
      }
    }),
  );
}
