import type { Condition } from '../register';

/** The field that selects a list's members in each state. */
const FIELD_OF_STATE = { all: 'list', left: 'listLeft', done: 'listDone' } as const;
export type MemberState = keyof typeof FIELD_OF_STATE;

export const MEMBER_STATES = Object.keys(FIELD_OF_STATE) as MemberState[];

/** Whether the field's values are lists. */
export function isListField(key: string): boolean {
  return [...Object.values(FIELD_OF_STATE), 'householdList'].includes(key);
}

export function membersFilter(listId: string, state: MemberState): Condition {
  return { field: FIELD_OF_STATE[state], operator: 'is', value: listId };
}
