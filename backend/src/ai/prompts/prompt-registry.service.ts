import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { CreditReportsService } from '../../credits/index.js';
import type { Settings } from '../../platform/config/settings.js';
import { Installation } from '../../platform/installation.js';
import { Refusal } from '../../platform/refusal.js';
import { type AnyPrompt, declaredPrompts } from './prompt.js';

/** The model of each prompt, by its id. */
export function chooseModels({ AI_MODEL, AI_PROMPT_MODELS }: Settings): Map<string, string> {
  const models = new Map([...declaredPrompts().keys()].map((id) => [id, AI_MODEL]));
  for (const pair of AI_PROMPT_MODELS?.split(',') ?? []) {
    const [id = '', model = ''] = pair.split('=').map((part) => part.trim());
    if (!models.has(id)) {
      const known = [...models.keys()].sort().join(', ');
      throw new Refusal(`The setting AI_PROMPT_MODELS names ${id}, which is no prompt. There are: ${known}.`);
    }
    models.set(id, model);
  }
  return models;
}

/** The prompts that the features have declared, and the model that runs each. */
@Injectable()
export class PromptRegistryService {
  private readonly models: ReadonlyMap<string, string>;

  constructor(installation: Installation, reports: CreditReportsService) {
    this.models = chooseModels(installation.settings);
    for (const { id, label } of this.list()) reports.nameFeature(id, label);
  }

  list(): AnyPrompt[] {
    return [...declaredPrompts().values()];
  }

  modelOf(id: string): string {
    const model = this.models.get(id);
    if (!model) throw new Error(`The prompt ${id} was not declared before the application started`);
    return model;
  }

  /** The call log may name a prompt that a later release has dropped. */
  labelOf(id: string, language: Language): string {
    return declaredPrompts().get(id)?.label[language] ?? id;
  }
}
