export { ImportModule } from './import.module.js';
export { isImporting } from './is-importing.repository.js';
