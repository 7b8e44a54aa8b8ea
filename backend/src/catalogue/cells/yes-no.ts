import { fold } from '@kutuk/locale/text';

const YES = 'evet e evt var mevcut x ✓ ✔ √ + 1 dogru yes y true'.split(' ');
const NO = 'hayir h hyr yok yoktur degil 0 yanlis no n false'.split(' ');
const ANSWERS = new Map([
  ...YES.map((word) => [word, true] as const),
  ...NO.map((word) => [word, false] as const),
]);

export const yesOrNo = (text: string): boolean | undefined => ANSWERS.get(fold(text).replace(/\.$/, ''));
