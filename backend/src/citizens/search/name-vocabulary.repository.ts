import { Injectable } from '@nestjs/common';
import { nameWords, nameWordsSql } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { nameWordCountsSql } from '../statistics/tallies.repository.js';
import type { NamesWithWord } from './name-ranges.js';

const MAX_RESPELT_WORDS = 4;

/** Looks typed words up among the words of the register's names, which `register_tallies` holds. */
@Injectable()
export class NameVocabularyRepository {
  /** For each distinct word, the names in which some word starts with it. */
  async namesWith(tx: Transaction, typed: readonly string[]): Promise<NamesWithWord[]> {
    if (typed.length === 0) return [];
    const words = [...new Set(typed)];
    const rows = await tx.query<Record<keyof NamesWithWord, [string, number][] | null>>(
      `SELECT json_agg(name) FILTER (WHERE subkey LIKE 'g%') AS given,
         json_agg(name) FILTER (WHERE subkey LIKE 'f%') AS family
       FROM unnest($1::text[], $2::text[]) words (word, past_word) LEFT JOIN LATERAL (
         SELECT subkey, json_build_array(substr(subkey, 2), sum(n)) AS name FROM register_tallies
         WHERE dimension = 'name' AND key >= word AND key < past_word GROUP BY subkey
       ) names ON true GROUP BY word`,
      // Under row-level security, the index would not be used for a bound that SQL computes.
      [words, words.map((word) => `${word}\u{10ffff}`)],
    );
    return rows.map(({ given, family }) => ({ given: new Map(given), family: new Map(family) }));
  }

  /** Names in the register that are spelt nearly as `text` is. */
  async nearSpellings(tx: Transaction, text: string): Promise<string[]> {
    const words = nameWords(text);
    if (words.length === 0 || words.length > MAX_RESPELT_WORDS || /\d/.test(text)) return [];
    const groups: string[][] = [];
    for (const word of words) groups.push(await this.nearWords(tx, word));
    if (groups.some((group) => group.length === 0)) return [];

    const sql = new SqlParameters();
    const distance = words.map(
      (word) => `(SELECT min(levenshtein(w, ${sql.add(word)})) FROM string_to_table(name_key, ' ') w)`,
    );
    const candidates = words.length === 1 ? [groups[0]!.slice(0, 2)] : groups;
    const rows = await tx.query<{ name: string }>(
      `WITH near AS MATERIALIZED (
         SELECT name_key, concat_ws(' ', given_name, family_name) AS name FROM live_citizens
         WHERE ${nameWordsSql(candidates, 'whole', sql, tx.tenantId)}
       )
       SELECT mode() WITHIN GROUP (ORDER BY name) AS name FROM (SELECT * FROM near LIMIT 500) near
       GROUP BY name_key ORDER BY ${distance.join(' + ')}, count(*) DESC, name_key LIMIT 5`,
      sql.values,
    );
    return rows.map(({ name }) => name);
  }

  /** The register's name words that are one or two edits away, nearest first. */
  private async nearWords(tx: Transaction, word: string): Promise<string[]> {
    const rows = await tx.query<{ key: string }>(
      `WITH words AS MATERIALIZED (
         SELECT key, sum(n) AS n FROM ${nameWordCountsSql(tx)}
         WHERE abs(octet_length(key) - octet_length($1)) <= $2 GROUP BY key
       )
       SELECT key FROM words WHERE n > 0 AND levenshtein_less_equal(key, $1, $2) <= $2
       ORDER BY levenshtein(key, $1), n DESC LIMIT 8`,
      [word, word.length < 4 ? 1 : 2],
    );
    return rows.map(({ key }) => key);
  }
}
