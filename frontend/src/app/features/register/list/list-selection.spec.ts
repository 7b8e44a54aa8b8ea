import { ListSelection } from './list-selection';

const PAGE = ['a', 'b', 'c', 'd'];
const WOMEN = { field: 'gender', operator: 'is', value: 'female' } as const;

describe("the list's selection", () => {
  it('ticks and unticks a range in either direction, and keeps the rows of other pages', () => {
    const selection = new ListSelection();
    selection.toggle('x', ['x']);
    selection.toggle('d', PAGE, true);
    selection.toggle('a', PAGE, true);
    selection.toggle('b', PAGE, true);
    expect(selection.value()).toEqual({ ids: ['x', 'd', 'c'] });
    selection.togglePage(PAGE);
    selection.togglePage(PAGE);
    expect(selection.value()).toEqual({ ids: ['x'] });
  });

  it('is the filter only while the list shows that filter', () => {
    const selection = new ListSelection();
    selection.toggle('x', ['x']);
    selection.selectMatching(WOMEN);
    selection.follow({ ...WOMEN });
    expect(selection.value()).toEqual({ filter: WOMEN });
    selection.follow({ all: [] });
    expect(selection.value()).toBeUndefined();
  });

  it('never keeps an unticked row in "all that match"', () => {
    const selection = new ListSelection();
    selection.selectMatching(WOMEN);
    selection.toggle('b', PAGE);
    expect(selection.value()).toEqual({ ids: ['a', 'c', 'd'] });
  });
});
