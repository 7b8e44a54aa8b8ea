/**
 * Additions and merges hold this lock exclusively, because each decides by who is on a list and in a household at that
 * moment. Ticks and removals share it, so that no merge hands a row to another record under them.
 */
export const MEMBERS_LOCK = 'list-members';
