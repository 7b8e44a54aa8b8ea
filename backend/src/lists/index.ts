export { ListsModule } from './lists.module.js';
export { MemberMergesRepository } from './members/member-merges.repository.js';
