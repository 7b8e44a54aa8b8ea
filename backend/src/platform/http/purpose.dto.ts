import { IgnoresUnknownFields, PurposeField } from '../validation/index.js';

/** The body of a route that asks only why it is called. */
@IgnoresUnknownFields()
export class PurposeDto {
  @PurposeField()
  purpose!: string;
}
