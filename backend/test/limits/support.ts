export const AKDERE = { province: 'Ankara', district: 'Mamak', neighbourhood: 'Akdere' };
export const ELSEWHERE = { province: 'Ankara', district: 'Mamak', neighbourhood: 'Kutlu' };
export const HEADMAN = { neighbourhoods: [AKDERE], seesSensitive: false };

export const is = (field: string, value: unknown) => ({ field, operator: 'is', value });
export const namesOf = (citizens: any[]) => citizens.map(({ givenName }) => givenName).sort();
