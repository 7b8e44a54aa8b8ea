export { profileEditSchema } from './account/account.schemas.js';
export { AccountService } from './account/account.service.js';
export { AuthModule } from './auth.module.js';
export { nameSchema, newAccountSchema, normaliseEmail } from './auth.schemas.js';
export { SetupService } from './setup/setup.service.js';
export { LINK_HOURS } from './staff/password-links.service.js';
export { StaffService } from './staff/staff.service.js';
export { UserEntity } from './user.entity.js';
export { lockUser, UsersService } from './users.service.js';
