export { BreakdownsService } from './breakdowns.service.js';
export { CreateReportDto, ExportReportDto } from './dto/report-request.dto.js';
export { definitionOf, REPORT_COLUMNS } from './report-definition.js';
export { ReportResultsService } from './report-results.service.js';
export { ReportsModule } from './reports.module.js';
export { ReportsService } from './reports.service.js';
