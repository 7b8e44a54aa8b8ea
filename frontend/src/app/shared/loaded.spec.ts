import { TestBed } from '@angular/core/testing';
import { settle } from '../../../testing/console';
import { loaded } from './loaded';

it('loads again when it is told of a change while an earlier answer is under way', async () => {
  const answers: ((value: string) => void)[] = [];
  const source = TestBed.runInInjectionContext(() =>
    loaded(
      () => 1,
      () => new Promise<string>((resolve) => answers.push(resolve)),
    ),
  );
  await settle();
  source.reload();
  for (const answer of ['before', 'after']) {
    answers.shift()?.(answer);
    for (let round = 0; round < 3; round++) await settle();
  }
  expect([source.value(), answers.length]).toEqual(['after', 0]);
});
