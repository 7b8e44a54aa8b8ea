export { CreditReportsService } from './credit-reports.service.js';
export { CreditsModule } from './credits.module.js';
export { CreditsService } from './credits.service.js';
export { type Reservation, ReservationsService } from './reservations.service.js';
