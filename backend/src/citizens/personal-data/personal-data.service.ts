import { Injectable } from '@nestjs/common';
import type { PersonalDataHolder } from './personal-data-holder.js';

/** Features register here in their constructors, so that access, erasure and retention reach them all. */
@Injectable()
export class PersonalDataService {
  readonly holders: PersonalDataHolder[] = [];

  register(holder: PersonalDataHolder): void {
    this.holders.push(holder);
  }
}
