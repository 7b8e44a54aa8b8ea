import { Injectable } from '@nestjs/common';
import { fieldsInUse } from '../../catalogue/index.js';
import { OwnFieldsRepository } from '../../citizens/index.js';
import {
  ChoicesService,
  OwnFieldsService,
  RememberedHeadersRepository,
  requireAddable,
  RESERVED_LABELS,
} from '../../fields/index.js';
import { can } from '../../platform/access/context.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { type Mapping, ownEntries } from '../mapping/mapping.js';
import { ReadError } from '../readers/read-error.js';
import { invalidOption } from '../readers/readers.messages.js';
import type { Analysis } from '../table/analysis.js';
import { missingColumn } from '../table/table.messages.js';
import {
  type ColumnField,
  equalField,
  type KnownFields,
  type OwnColumn,
  ownTargets,
  targetOf,
} from './own-columns.js';
import { columnHasTwoFields, MAY_NOT_ADD_FIELDS, unknownOwnField } from './own-fields.messages.js';

/** Checks, creates and remembers the own fields that an import fills. */
@Injectable()
export class ImportFieldsService {
  constructor(
    private readonly choices: ChoicesService,
    private readonly fields: OwnFieldsRepository,
    private readonly headers: RememberedHeadersRepository,
    private readonly ownFields: OwnFieldsService,
  ) {}

  async known(tx: Transaction): Promise<KnownFields> {
    const fields = await this.fields.findAll(tx);
    const headers = fields.length > 0 ? await this.headers.recall(tx) : {};
    return { fields, headers, reservedLabels: RESERVED_LABELS };
  }

  /** Keeps the fields as they are until the transaction ends, so that no type changes under a running import. */
  async hold(tx: Transaction): Promise<void> {
    await this.fields.lockAll(tx);
  }

  /** Refuses a request at once where its import would fail. Without `columnCount`, any column may be named. */
  async check(
    tx: Transaction,
    mapping: Mapping,
    newFields: readonly ColumnField[],
    columnCount = Infinity,
  ): Promise<void> {
    const mapped = ownEntries(mapping);
    if (mapped.length + newFields.length === 0) return;
    const fields = await this.fields.findAll(tx);
    const unknown = mapped.find(([key]) => !fieldsInUse(fields).some((field) => field.key === key));
    if (unknown) throw invalidField(`mapping.${unknown[0]}`, unknownOwnField(unknown[0]));

    const taken = new Set(Object.values(mapping));
    for (const [index, { column }] of newFields.entries()) {
      if (column >= columnCount) throw invalidField(`newFields.${index}.column`, missingColumn(column));
      if (taken.has(column)) throw invalidField(`newFields.${index}.column`, columnHasTwoFields(column));
      taken.add(column);
    }
    const added = newFields.filter((wanted) => !equalField(wanted, fields));
    if (added.length > 0 && !can(tx, 'citizens:write'))
      throw new Problem(403, 'forbidden', MAY_NOT_ADD_FIELDS);
    requireAddable(added, fields);
    try {
      ownTargets(mapping, newFields, fields);
    } catch (error) {
      throw error instanceof ReadError ? invalidField('newFields', error.text) : error;
    }
  }

  /** Creates the new fields and choices in the import's transaction, and returns the analysis that names them. */
  async create(tx: Transaction, analysis: Analysis): Promise<Analysis> {
    if (!analysis.plan.ownColumns?.length) return analysis;
    const ownColumns: OwnColumn[] = [];
    try {
      for (const planned of analysis.plan.ownColumns) ownColumns.push(await this.createFor(tx, planned));
    } catch (error) {
      // Somebody has taken a label or the last free place since the request was checked.
      throw error instanceof Problem ? invalidOption(error.text) : error;
    }
    const own: Mapping = Object.fromEntries(ownColumns.map(({ key, column }) => [key, column]));
    return {
      ...analysis,
      mapping: { ...analysis.plan.mapping, ...own },
      plan: { ...analysis.plan, ownColumns },
    };
  }

  async remember(tx: Transaction, importId: string, { mapping, headerHashes = [] }: Analysis): Promise<void> {
    const pairs = ownEntries(mapping).flatMap(([key, column]) => {
      const hash = headerHashes[column];
      return hash ? [[hash, key] as const] : [];
    });
    if (pairs.length > 0) await this.headers.remember(tx, importId, Object.fromEntries(pairs));
  }

  forget(tx: Transaction, importId: string): Promise<void> {
    return this.headers.forget(tx, importId);
  }

  private async createFor(
    tx: Transaction,
    { column, key, newField, newLabels, style }: OwnColumn,
  ): Promise<OwnColumn> {
    let field = newField
      ? (await this.ownFields.createAll(tx, [{ ...newField, choices: newLabels }]))[0]!
      : (await this.fields.findAll(tx)).find((one) => one.key === key)!;
    if (!newField && newLabels.length > 0) field = await this.choices.addAll(tx, field.id, newLabels);
    return { ...targetOf(column, field), style, newLabels };
  }
}
