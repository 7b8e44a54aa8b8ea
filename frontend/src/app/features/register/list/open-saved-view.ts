import { inject } from '@angular/core';
import { CanActivateFn, Router } from '@angular/router';
import { Api } from '../../../api/api';
import { getReport } from '../../../api/fn/reports/get-report';
import { listParams } from '../../../shared/register';
import { isView } from '../../../shared/saved-views';

/**
 * Leads to the list with a saved report's filter, columns and order. The report is read anew, because periods such
 * as "this month" move on. If the list cannot show it, the report's own page does, or says what is wrong.
 */
export const opensSavedView: CanActivateFn = async ({ paramMap }) => {
  const [api, router, id] = [inject(Api), inject(Router), paramMap.get('id')!];
  const report = await api.invoke(getReport, { id }).catch(() => undefined);
  if (!report || report.problem || !isView(report)) return router.createUrlTree(['/reports', id]);
  const [first] = report.orderBy;
  return router.createUrlTree(['/citizens'], {
    queryParams: {
      ...listParams(report.filter),
      sort: first?.by ?? report.sort,
      order: first?.descending ? 'desc' : undefined,
      columns: report.columns.join() || undefined,
      onePerHousehold: report.onePerHousehold || undefined,
      view: id,
    },
  });
};
