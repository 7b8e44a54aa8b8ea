import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { settle } from '../../../testing/console';
import { PagedList } from './paged-list';

async function listOf(names: string[]) {
  const prefix = signal('');
  const list = TestBed.runInInjectionContext(
    () =>
      new PagedList(
        () => ({ prefix: prefix() }),
        async ({ prefix, limit, cursor = '' }) => {
          if (prefix === '!') throw new Error('refused');
          const matches = names.filter((name) => name.startsWith(prefix));
          const rest = matches.filter((name) => name > cursor);
          return {
            items: rest.slice(0, limit),
            total: matches.length,
            nextCursor: rest.length > limit ? rest[limit - 1]! : null,
          };
        },
        2,
      ),
  );
  async function after(action: () => void) {
    action();
    for (let round = 0; round < 3; round++) await settle();
    return list.items();
  }
  await after(() => {});
  return { list, prefix, after };
}

describe('PagedList', () => {
  it('pages both ways, and keeps the old rows until the new ones come', async () => {
    const { list, after } = await listOf(['a1', 'a2', 'a3']);
    list.next();
    expect(list.items()).toEqual(['a1', 'a2']);
    expect(await after(() => list.next())).toEqual(['a3']);
    expect([list.offset(), list.hasNext()]).toEqual([2, false]);
    expect(await after(() => list.previous())).toEqual(['a1', 'a2']);
  });

  it('starts again when the query changes', async () => {
    const { list, prefix, after } = await listOf(['a1', 'a2', 'a3', 'b1']);
    await after(() => list.next());
    expect(await after(() => prefix.set('a'))).toEqual(['a1', 'a2']);
  });

  it('steps back when its last page has been emptied', async () => {
    const names = ['a1', 'a2', 'a3'];
    const { list, after } = await listOf(names);
    await after(() => list.next());
    names.pop();
    expect(await after(() => list.reload())).toEqual(['a1', 'a2']);
  });

  it('shows no stale rows after a failure', async () => {
    const { list, prefix, after } = await listOf(['a1']);
    expect(await after(() => prefix.set('!'))).toEqual([]);
    expect([list.hasValue(), list.isEmpty(), list.error()]).toEqual([false, false, new Error('refused')]);
  });
});
