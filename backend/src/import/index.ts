export { ImportModule } from './import.module.js';
export { isImporting } from './is-importing.repository.js';
export type { ImportDetailsDto } from './dto/import.dto.js';
export type { MatchBy, OnExisting } from './import-types.js';
