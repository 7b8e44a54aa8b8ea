import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ICONS = join(
  dirname(createRequire(import.meta.url).resolve('@material-symbols/svg-400/package.json')),
  'outlined',
);
/** What follows `svgIcon=`, `[icon]=`, `icon:`, `ICONS =` and the like: an attribute's value, or the rest of the line. */
const ICON_VALUE = /(?<=icons?\]?(?:=|: | = ))(?:"[^"]*"|.*)/gi;
const QUOTED_WORD = /(?<=['"])[a-z][a-z0-9_]*(?=['"])/g;
const NAMED_ICON = /(?<=\s(?:svgIcon="|icon="|icon: '))[a-z0-9_]+(?=['"])/g;

/** Builds one SVG file of every Material Symbol that the source uses, so that no list has to be maintained. */
export function buildIconSprite(sourceFolder) {
  const available = new Set(readdirSync(ICONS).map((file) => file.replace('.svg', '')));
  const used = new Set();
  for (const file of readdirSync(sourceFolder, { recursive: true })) {
    if (!/(?<!\.spec)\.(ts|html)$/.test(file) || /^app[\\/]api[\\/]/.test(file)) continue;
    const source = readFileSync(join(sourceFolder, file), 'utf8');
    const unknown = source.match(NAMED_ICON)?.find((name) => !available.has(name));
    if (unknown) throw new Error(`${file}: Material Symbols has no icon named "${unknown}".`);
    const words = source.match(ICON_VALUE)?.join('\n').match(QUOTED_WORD) ?? [];
    for (const word of words) if (available.has(word)) used.add(word);
  }
  const symbols = [...used]
    .sort()
    .map((name) =>
      readFileSync(join(ICONS, `${name}.svg`), 'utf8').replace(
        /<svg .*?viewBox/,
        `<svg id="${name}" viewBox`,
      ),
    );
  const content = `<svg xmlns="http://www.w3.org/2000/svg"><defs>${symbols.join('')}</defs></svg>`;
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8).toUpperCase();
  return { name: `icons-${hash}.svg`, content };
}
