export { BreakdownsService } from './breakdowns.service.js';
export { ExportReportDto } from './dto/report-request.dto.js';
export { ReportResultsService } from './report-results.service.js';
export { exportSchema, newReportSchema } from './report.schemas.js';
export { ReportsModule } from './reports.module.js';
export { ReportsService } from './reports.service.js';
