export { AnomaliesModule } from './anomalies.module.js';
export type { AnomalySummaryDto as AnomalySummary } from './summary/dto/summary.dto.js';
export { DataQualityService } from './summary/data-quality.service.js';
