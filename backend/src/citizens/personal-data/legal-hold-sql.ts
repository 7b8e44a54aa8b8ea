/** A condition: the record with this id, or one that it was merged into, is under legal hold. */
export function isHeldSql(id: string): string {
  return `EXISTS (
    WITH RECURSIVE upwards AS (
      SELECT own.merged_into, own.legal_hold FROM citizens own WHERE own.id = ${id}
      UNION SELECT kept.merged_into, kept.legal_hold FROM citizens kept JOIN upwards ON kept.id = upwards.merged_into
    ) SELECT FROM upwards WHERE upwards.legal_hold IS NOT NULL)`;
}
