export { ListsModule } from './lists.module.js';
export { ListsService } from './lists.service.js';
export { MemberChangesService } from './members/member-changes.service.js';
export { MemberMergesRepository } from './members/member-merges.repository.js';
