import type { Me } from '../../api/models/me';

export type { Me };
export type Permission = Me['permissions'][number];
