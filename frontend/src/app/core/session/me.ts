import type { Me } from '../../api/models';

export type { Me };
export type Permission = Me['permissions'][number];
