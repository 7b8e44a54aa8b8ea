export { AnomaliesModule } from './anomalies.module.js';
export type { AnomalySummary } from './anomaly.schemas.js';
export { DataQualityService } from './summary/data-quality.service.js';
