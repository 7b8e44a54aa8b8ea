export { DEMO_FIELDS, DEMO_NEIGHBOURHOODS, demoCsv } from './demo-district.js';
export { generateResidents } from './generator/generate-residents.js';
export { RESIDENT_HEADERS, residentCells, residentsCsv } from './generator/residents-csv.js';
