import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { PersonalDataService, strikeOut } from '../citizens/index.js';
import { ListHolderRepository } from './list-holder.repository.js';
import { ACCESS_FILE } from './lists.messages.js';

/** Being on a list is personal data, and a list's name may mention a resident. */
@Injectable()
export class ListHolderService {
  constructor(lists: ListHolderRepository, personalData: PersonalDataService) {
    personalData.register({
      name: 'lists',
      title: ACCESS_FILE.title,
      describe: async (tx, person) =>
        (await lists.membershipsOf(tx, person)).map(({ name, addedAt, doneAt, endedAt }) => ({
          [ACCESS_FILE.list[tx.language]]: name,
          [ACCESS_FILE.addedOn[tx.language]]: today(addedAt),
          [ACCESS_FILE.doneOn[tx.language]]: doneAt && today(doneAt),
          [ACCESS_FILE.endedOn[tx.language]]: endedAt && today(endedAt),
        })),
      erase: (tx, person) => lists.deleteMemberships(tx, person),
      mentions: {
        find: async (tx, person) =>
          (await lists.findCandidates(tx, person)).map(({ id, name }) => ({
            kind: 'list',
            rowId: id,
            text: name,
            citizenId: null,
          })),
        strike: (tx, { rowId, text }, spans) => lists.replaceName(tx, rowId, text, strikeOut(text, spans)),
      },
      retention: { category: 'bin', dispose: (tx, before) => lists.dispose(tx, before) },
    });
  }
}
