export { generateResidents } from './generator/generate-residents.js';
export { RESIDENT_HEADERS, residentCells, residentsCsv } from './generator/residents-csv.js';
