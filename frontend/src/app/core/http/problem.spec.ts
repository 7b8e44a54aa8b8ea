import { HttpErrorResponse } from '@angular/common/http';
import { fileNameOf } from './authorised-fetch';
import { problemOf } from './problem';

describe('problemOf', () => {
  const document = { code: 'stale_version', detail: 'Kayıt değişti.' };

  it.each([document, JSON.stringify(document)])('reads the problem document in %p', (error) => {
    const response = new HttpErrorResponse({ status: 409, error });
    expect(problemOf(response)).toEqual({ ...document, status: 409 });
    expect(problemOf(new Error('wrapped', { cause: response })).code).toBe('stale_version');
  });

  it.each([
    [0, new ProgressEvent('error'), 'unreachable'],
    [502, '<html>Bad Gateway</html>', 'unreachable'],
    [500, null, 'unexpected'],
  ])('names a %i that has no document', (status, error, code) => {
    expect(problemOf(new HttpErrorResponse({ status, error }))).toEqual({ status, code });
  });
});

it('prefers the Unicode name of a download', () => {
  expect(fileNameOf(`attachment; filename="?l?e.csv"; filename*=UTF-8''%C4%B0l%C3%A7e.csv`)).toBe('İlçe.csv');
  expect(fileNameOf('attachment; filename="rapor 1.csv"')).toBe('rapor 1.csv');
  expect(fileNameOf(null)).toBeUndefined();
});
