import { inject } from '@angular/core';
import { Api } from '../../api/api';
import { getAnomalySummary } from '../../api/fn/anomalies/get-anomaly-summary';
import { AnomalySummary } from '../../api/models/anomaly-summary';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Loaded, loaded } from '../../shared/loaded';

/** Loads the anomaly counts, and again when the register or the language changes. It needs an injection context. */
export function loadSummary(): Loaded<AnomalySummary> {
  const [api, changes, locale] = [inject(Api), inject(RegisterChanges), inject(Locale)];
  return loaded(
    () => ({ changes: changes.count(), language: locale.language() }),
    () => api.invoke(getAnomalySummary),
  );
}
