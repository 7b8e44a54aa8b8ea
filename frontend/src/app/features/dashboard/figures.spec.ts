import { ageBands, growth, largestDistricts } from './figures';

const statistics = (part: object) => part as any;

describe("the dashboard's figures", () => {
  it('adds up growth through empty months and from before the first one shown', () => {
    const addedByMonth = [
      { month: '2028-02', count: 5 },
      { month: '2020-01', count: 100 },
      { month: '2027-12', count: 20 },
    ];
    const months = growth(statistics({ addedByMonth }), '2028-03-31');
    expect(months[0]).toMatchObject({ label: '2027-04', count: 100 });
    expect(months.slice(-5).map(({ count }) => count)).toEqual([100, 120, 120, 125, 125]);
    expect(months.at(-2)!.filter).toEqual({ field: 'createdAt', operator: 'atMost', value: '2028-02-29' });
  });

  it('tells districts of one name apart, and finds those with none', () => {
    const byDistrict = [
      { province: 'Bolu', district: 'Merkez', count: 9 },
      { province: 'Rize', district: 'Merkez', count: 8 },
      { province: 'Bolu', district: 'Gerede', count: 7 },
      { province: 'Bolu', district: null, count: 6 },
    ];
    const districts = largestDistricts(statistics({ byDistrict }), '?');
    expect(districts.map(({ label }) => label)).toEqual(['Merkez (Bolu)', 'Merkez (Rize)', 'Gerede', '?']);
    expect(districts[3]!.filter).toEqual({
      all: [
        { field: 'province', operator: 'is', value: 'Bolu' },
        { field: 'district', operator: 'missing' },
      ],
    });
  });

  it('leaves the oldest age band open', () => {
    const band = { fromAge: 90, toAge: null, bornFrom: null, bornTo: '1936-12-31', female: 3, male: 1 };
    expect(ageBands(statistics({ ageBands: [band] }), 'male')).toEqual([
      {
        label: '90+',
        count: 1,
        filter: {
          all: [
            { field: 'gender', operator: 'is', value: 'male' },
            { field: 'birthDate', operator: 'atMost', value: '1936-12-31' },
          ],
        },
      },
    ]);
  });
});
