export { CreateReportDto, ExportReportDto } from './dto/report-request.dto.js';
export { definitionOf } from './report-definition.js';
export { ReportResultsService } from './report-results.service.js';
export { ReportsModule } from './reports.module.js';
export { ReportsService } from './reports.service.js';
