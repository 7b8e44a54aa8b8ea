export { type CheckResult, FINDING_STATUSES, type FindingStatus } from './check.js';
export { refusedSettings } from './checks/settings.check.js';
export { examine } from './examine.js';
export { presentFindings } from './present-findings.js';
