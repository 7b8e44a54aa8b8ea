import { Column } from 'typeorm';

/** The limit under which a row was made. The database sets it on insert, and only its policies read it. */
export const LimitIdColumn = (): PropertyDecorator =>
  Column({ type: 'uuid', nullable: true, select: false, insert: false });
