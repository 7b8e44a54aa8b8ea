import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { fieldsInUse, isOwnKey } from '../../catalogue/index.js';
import { OwnFieldsRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { seesSensitive } from '../../platform/access/limit.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { agreeingWith } from '../mapping/combination.js';
import { filterMapping, identifiesPeople, SURE_CONFIDENCE } from '../mapping/mapping.js';
import { ImportFieldsService } from '../own-fields/import-fields.service.js';
import { type KnownFields, ownTargets } from '../own-fields/own-columns.js';
import { withheldColumn } from '../own-fields/own-fields.messages.js';
import { invalidOption } from '../readers/readers.messages.js';
import type { Analysis, Overrides } from '../table/analysis.js';
import { ReaderThreadsService, type Reading } from '../thread/reader-threads.service.js';
import { COLUMN_MAPPING, type MappingQuestion } from './column-mapping.prompt.js';
import { mappingQuestion, withAnswer } from './model-mapping.js';
import type { MappingSource, Preview, Sample } from './preview.js';
import { type RememberedMapping, RememberedMappingsRepository } from './remembered-mappings.repository.js';

/** The wait is short, because a user is waiting and the rules' mapping is good enough to continue with. */
const MODEL_WAIT_MS = 10_000;
const MODEL_CACHE_SECONDS = 24 * 3600;
/** However sure a model is, its match is shown as one to check. */
const MOST_MODEL_CONFIDENCE = SURE_CONFIDENCE - 0.05;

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
    const isSame =
      old?.field === column.field && old.ownField === column.ownField && old.header === column.header;
    sources.push(isSame ? earlier!.sources[index]! : source);
    return isSame ? { ...column, confidence: old.confidence } : column;
  });
  return { ...sample, analysis: { ...sample.analysis, columns }, options, sources, source };
}

/** A remembered mapping without the fields that were retired since, and with those that its other headers now name. */
function withOwnFields(
  remembered: RememberedMapping,
  byRules: Analysis,
  { extraColumns: chosenExtras = [] }: Overrides,
  { fields }: KnownFields,
): RememberedMapping {
  const inUse = new Set(fieldsInUse(fields).map(({ key }) => key));
  const kept = filterMapping(
    remembered.mapping,
    (key, column) => !isOwnKey(key) || (inUse.has(key) && !chosenExtras.includes(column)),
  );
  const added = filterMapping(
    byRules.mapping,
    (key, column) => isOwnKey(key) && !(key in kept) && !Object.values(kept).includes(column),
  );
  return { ...remembered, mapping: { ...kept, ...added } };
}

/** Whether the own fields are still as they were when the analysis was made. */
function fitsFields(
  { mapping, plan }: Analysis,
  { newFields = [] }: Overrides,
  { fields }: KnownFields,
): boolean {
  return isDeepStrictEqual(ownTargets(mapping, newFields, fields), plan.survey?.targets ?? []);
}

/** Decides how a file is read: by the user's options first, then by what they confirmed before, then by rules and a model. */
@Injectable()
export class PreviewsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly fields: ImportFieldsService,
    private readonly gateway: GatewayService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly remembered: RememberedMappingsRepository,
    private readonly threads: ReaderThreadsService,
  ) {}

  async make(
    reading: Reading,
    options: Overrides,
    before: Preview | null,
    known: KnownFields,
  ): Promise<Preview> {
    const sample = await this.sample(reading, options, known);
    if (options.mapping && options.combinations) return attributed(sample, 'user', options, before);

    const remembered = await this.database.transaction(reading.ctx, (tx) =>
      this.remembered.recall(tx, sample.analysis),
    );
    if (options.mapping) {
      // A client that sends only the mapping keeps the remembered combinations that still fit it.
      const combinations = remembered?.combinations && agreeingWith(options.mapping, remembered.combinations);
      const chosen = combinations ? await this.sample(reading, { ...options, combinations }, known) : sample;
      return attributed(chosen, 'user', options, before);
    }
    if (!remembered) return attributed(sample, 'rules', options, null);
    // A colleague may have kept columns that this actor cannot.
    const withheld = await this.withheldColumns(reading.ctx, sample.analysis);
    const extraColumns = remembered.extraColumns.filter((column) => !withheld.includes(column));
    const recalled = await this.sample(
      reading,
      { ...withOwnFields(remembered, sample.analysis, options, known), extraColumns, ...options },
      known,
    );
    return attributed(recalled, 'remembered', options, null);
  }

  /** The question for the model, or null when the rules are sure or no model is set up. */
  questionAbout({ source, analysis }: Preview): MappingQuestion | null {
    return source === 'rules' && this.gateway.hasProvider ? mappingQuestion(analysis) : null;
  }

  async askModel(
    reading: Reading,
    byRules: Preview,
    question: MappingQuestion,
    known: KnownFields,
  ): Promise<Preview> {
    const deadline = AbortSignal.timeout(MODEL_WAIT_MS);
    const signal = AbortSignal.any([reading.signal, deadline]);
    const answer = await this.gateway.ask(reading.ctx, COLUMN_MAPPING, question, {
      signal,
      cacheSeconds: MODEL_CACHE_SECONDS,
    });
    reading.signal.throwIfAborted();
    if (!answer.ok) return { ...byRules, fallback: deadline.aborted ? 'provider_down' : answer.reason };
    const mapping = withAnswer(byRules.analysis.mapping, answer.output);
    if (identifiesPeople(byRules.analysis.mapping) && !identifiesPeople(mapping))
      return { ...byRules, fallback: 'bad_reply' };

    const sample = await this.sample(reading, { ...byRules.options, mapping }, known);
    const preview = attributed(sample, 'model', byRules.options, byRules);
    for (const { index, confidence } of answer.output.columns) {
      preview.analysis.columns[index]!.confidence = Math.min(confidence, MOST_MODEL_CONFIDENCE);
      preview.sources[index] = 'model';
    }
    return preview;
  }

  /** The preview for these options, with its styles and new choices decided. That may take a pass over the whole file. */
  async settled(
    reading: Reading,
    options: Overrides,
    stored: Preview | null,
    known: KnownFields,
  ): Promise<Preview> {
    const isCurrent = stored !== null && isDeepStrictEqual(stored.options, options);
    let preview = isCurrent ? stored : await this.make(reading, options, stored, known);
    // A preview that the first release stored has no layout.
    if (!Object.hasOwn(preview.analysis.plan, 'layout') || !fitsFields(preview.analysis, options, known)) {
      const { mapping, extraColumns, combinations, areCombinationsChosen } = preview.analysis;
      const kept = { mapping, extraColumns, ...(areCombinationsChosen && { combinations }) };
      const sample = await this.sample(reading, { ...options, ...kept }, known);
      preview = attributed(sample, preview.source, options, preview);
    }
    const { isDateOrderSettled, needsSurvey } = preview.analysis.plan;
    if (isDateOrderSettled && !needsSurvey) return preview;
    return { ...preview, ...(await this.threads.ask(reading, 'settle', preview.analysis)) };
  }

  private async sample(reading: Reading, overrides: Overrides, known: KnownFields): Promise<Sample> {
    const sample = await this.threads.ask(reading, 'sample', { overrides, known });
    const withheld = await this.withheldColumns(reading.ctx, sample.analysis);
    const refused = sample.analysis.extraColumns.find((column) => withheld.includes(column));
    if (refused !== undefined) throw invalidOption(withheldColumn(refused));
    return sample;
  }

  /** The file's columns that the actor may not keep as extra columns. */
  private async withheldColumns(ctx: Context, { columns }: Analysis): Promise<number[]> {
    if (seesSensitive(ctx)) return [];
    const sensitive = await this.database.transaction(ctx, (tx) => this.ownFields.sensitiveValues(tx));
    return columns.flatMap(({ header }, column) => (sensitive.withholdsColumn(header) ? column : []));
  }
}
