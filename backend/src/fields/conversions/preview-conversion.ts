import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { cellOf, Conversion, type Shape, type Source } from './conversion.js';
import type { ConversionPreviewDto } from './dto/conversion.dto.js';

const EXAMPLES = 20;

/** `count` is the number of all records that hold something, of which `source` may have only the commonest contents. */
export function previewConversion(source: Source & { count: number }, to: Shape): ConversionPreviewDto {
  const conversion = new Conversion(source, to);
  const counts = { converted: 0, unreadable: 0, empty: 0 };
  const examples: ConversionPreviewDto['examples'] = [];
  for (const content of source.contents) {
    const { value, unreadable } = conversion.convert(content);
    const outcome = value !== null ? 'converted' : unreadable !== null ? 'unreadable' : 'empty';
    counts[outcome] += content.count;
    if (outcome === 'unreadable' && examples.length < EXAMPLES)
      examples.push({ text: maskNumbers(cellOf(source, content)), count: content.count });
  }
  return {
    count: source.count,
    ...counts,
    unexamined: source.count - counts.converted - counts.unreadable - counts.empty,
    examples,
    choices: to.choices.map(({ label }) => label),
  };
}
