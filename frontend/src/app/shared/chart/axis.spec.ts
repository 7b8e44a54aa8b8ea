import { axisFor } from './axis';

describe('axisFor', () => {
  it.each([
    [
      [0, 2999],
      [0, 1000, 2000, 3000],
    ],
    [
      [0, 2],
      [0, 1, 2],
    ],
    [
      [0, 0],
      [0, 1],
    ],
    [[], [0, 1]],
    [
      [89.2, 90.4],
      [89, 89.5, 90, 90.5],
    ],
    [
      [-7, 12],
      [-10, -5, 0, 5, 10, 15],
    ],
  ])('gives %j round ticks', (values, ticks) => {
    expect(axisFor(values).ticks).toEqual(ticks);
  });

  it('places values between its first and last tick', () => {
    const axis = axisFor([-7, 12]);
    expect([-10, 0, 15].map((value) => axis.percentOf(value))).toEqual([0, 40, 100]);
  });
});
