import { Injectable } from '@nestjs/common';
import { systemContext } from '../../platform/access/context.js';
import { type CacheEntry, CacheService } from '../../platform/cache/cache.service.js';
import { log } from '../../platform/logging/log.js';
import type { ModelError } from '../providers/model-error.js';
import type { ModelRequest } from '../providers/provider.js';
import { loadLexicon } from '../redaction/lexicon/lexicon.js';
import { redactProviderText } from '../redaction/provider-text.js';
import type { ProviderFailureDto } from './dto/connection.dto.js';

const LATEST: CacheEntry = { name: 'provider-failure', key: 'latest', ttlSeconds: 7 * 24 * 3600 };

/** Tells the operator why a call failed: every cause goes to the log, and the latest one to the console. */
@Injectable()
export class ProviderFailuresService {
  constructor(private readonly cache: CacheService) {}

  async record(error: ModelError, request: ModelRequest): Promise<ProviderFailureDto> {
    const { code, status = null, providerText } = error;
    const detail = providerText ? redactProviderText(providerText, request, await loadLexicon()) : null;
    const failure = { at: new Date().toISOString(), model: request.model, code, status, detail };
    log.warn({ failure }, 'a call to the model failed');
    await this.cache.set(systemContext(), LATEST, failure);
    return failure;
  }

  latest(): Promise<ProviderFailureDto | undefined> {
    return this.cache.get(systemContext(), LATEST);
  }
}
