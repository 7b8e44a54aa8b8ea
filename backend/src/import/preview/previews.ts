import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Overrides } from '../table/analysis.js';
import { ReaderThreads, type Reading } from '../thread/reader-threads.js';
import type { MappingSource, Preview, Sample } from './preview.js';
import { RememberedMappings } from './remembered-mappings.js';

/** A column that has the field it had before keeps its source and its confidence; the rest are `source`'s. */
function attributed(
  sample: Sample,
  source: MappingSource,
  options: Overrides,
  before: Preview | null,
): Preview {
  const earlier = before?.analysis.sheet === sample.analysis.sheet ? before : null;
  const sources: MappingSource[] = [];
  const columns = sample.analysis.columns.map((column, index) => {
    const old = earlier?.analysis.columns[index];
    const isSame = old?.field === column.field && old.header === column.header;
    sources.push(isSame ? earlier!.sources[index]! : source);
    return isSame ? { ...column, confidence: old.confidence } : column;
  });
  return { ...sample, analysis: { ...sample.analysis, columns }, options, sources };
}

/** Decides how a file is read: by the user's options first, then by what they confirmed before, then by rules. */
@Injectable()
export class Previews {
  constructor(
    private readonly remembered: RememberedMappings,
    private readonly threads: ReaderThreads,
  ) {}

  async make(reading: Reading, options: Overrides, before: Preview | null): Promise<Preview> {
    const sample = await this.threads.ask(reading, 'sample', options);
    if (options.mapping) return attributed(sample, 'user', options, before);

    const remembered = await this.remembered.recall(reading.ctx, sample.analysis);
    if (!remembered) return attributed(sample, 'rules', options, null);
    const recalled = await this.threads.ask(reading, 'sample', { ...remembered, ...options });
    return attributed(recalled, 'remembered', options, null);
  }

  /** The preview for these options, with nothing left open. It may take a pass over the whole file. */
  async settled(reading: Reading, options: Overrides, stored: Preview | null): Promise<Preview> {
    const isCurrent = stored !== null && isDeepStrictEqual(stored.options, options);
    const preview = isCurrent ? stored : await this.make(reading, options, stored);
    if (preview.analysis.plan.isDateOrderSettled) return preview;
    return { ...preview, ...(await this.threads.ask(reading, 'settle', preview.analysis)) };
  }
}
