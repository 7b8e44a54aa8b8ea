export { HouseholdsModule } from './households.module.js';
