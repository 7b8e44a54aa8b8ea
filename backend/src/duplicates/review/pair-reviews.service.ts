import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { fieldsInUse, type RecordValues } from '../../catalogue/index.js';
import {
  type CitizenEntity,
  CitizensRepository,
  OwnFieldsRepository,
  valuesOf,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { DUPLICATE_SHOWN } from '../duplicates.events.js';
import { STRONG_WEIGHT } from '../matching/judge.js';
import { probabilityOf } from '../matching/scorer.js';
import type { PairRow } from '../pairs/pairs.repository.js';
import { PairsService } from '../pairs/pairs.service.js';
import { compareFields } from './compare-fields.js';
import type { PairReviewDto } from './dto/pair-review.dto.js';
import { listEvidence } from './list-evidence.js';
import { compareOwnValues, withOwnValues, withWithheldValues } from './own-values.js';
import { type MergeCandidate, suggestMerge } from './suggest-merge.js';

/** Sets a pair's records side by side, with the merge that the rules suggest. */
@Injectable()
export class PairReviewsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly pairs: PairsService,
  ) {}

  /** The review shows both records to a person, so it writes an audit event for each. */
  view(ctx: Context, pairId: string): Promise<PairReviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const review = found((await this.of(tx, [await this.pairs.get(tx, pairId)]))[0]);
      for (const { id } of [review.a, review.b])
        await this.audit.record(tx, DUPLICATE_SHOWN, { subjectId: id });
      return review;
    });
  }

  /** Identity numbers are decrypted for the comparison, and masked in the result. */
  async of(tx: Transaction, rows: readonly PairRow[]): Promise<PairReviewDto[]> {
    const cipher = await this.keyring.cipher(tx);
    const fields = fieldsInUse(await this.ownFields.findAll(tx));
    const withheld = fieldsInUse(await this.ownFields.findWithWithheld(tx)).filter(
      (one) => !fields.includes(one),
    );
    const candidate = (row: CitizenEntity): MergeCandidate & RecordValues => ({
      ...valuesOf(row, cipher),
      createdAt: row.createdAt,
      updatedAt: row.updatedAt,
    });
    const pairs = await this.pairs.withRecords(tx, rows);
    const present = await this.citizens.presenter(
      tx,
      pairs.flatMap(({ a, b }) => [a, b]),
    );
    return pairs.map(({ id, weight, verdict, caution, evidence, ...pair }) => {
      const [a, b] = [candidate(pair.a), candidate(pair.b)];
      const agreements = compareFields(a, b);
      const own = compareOwnValues(a.custom, b.custom, fields);
      const isStrong = verdict === 'likely' && weight >= STRONG_WEIGHT && caution === null;
      const suggestion = withWithheldValues(
        withOwnValues(suggestMerge(a, b, agreements, isStrong), own, a, b),
        compareOwnValues(a.custom, b.custom, withheld),
      );
      return {
        id,
        a: present(pair.a),
        b: present(pair.b),
        score: probabilityOf(weight),
        verdict,
        caution,
        evidence: listEvidence(evidence),
        agreements: {
          ...agreements,
          ...Object.fromEntries(own.map(({ key, agreement }) => [key, agreement])),
        },
        suggestion: { ...suggestion, reason: suggestion.reason[tx.language] },
      };
    });
  }
}
