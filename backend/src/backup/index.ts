export { type Archive, readArchive } from './archive.js';
export { loadBackup } from './load-backup.js';
export { type Totals, writeBackup } from './write-backup.js';
