import { readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

const LIMIT_BYTES = 250_000;
const ALWAYS = ['src/main.ts', 'src/app/core/i18n/texts.tr.ts'];
/** The two ways in, each with the lazy files that it needs before it shows anything. */
const FIRST_PAGES = {
  'sign-in': ['src/app/features/sign-in/sign-in-page.ts'],
  dashboard: ['src/app/shell/shell.ts', 'src/app/features/dashboard/dashboard-page.ts'],
};

function chunksOf(outputs, sources) {
  const chunks = new Set(
    sources.map((source) => {
      const chunk = Object.keys(outputs).find((name) => outputs[name].entryPoint === source);
      if (!chunk) throw new Error(`${source} is no entry point of the build.`);
      return chunk;
    }),
  );
  for (const chunk of chunks) {
    for (const { kind, path } of outputs[chunk].imports) if (kind === 'import-statement') chunks.add(path);
  }
  return [...chunks];
}

/** Fails when the scripts, styles and texts of a first page are over the limit, as Brotli sends them. */
export function checkFirstLoad(dist) {
  const stats = join(dist, 'stats.json');
  const { outputs } = JSON.parse(readFileSync(stats, 'utf8'));
  rmSync(stats);
  const styles = readdirSync(join(dist, 'browser')).filter((name) => name.endsWith('.css'));
  for (const [page, sources] of Object.entries(FIRST_PAGES)) {
    const files = [...styles, ...chunksOf(outputs, [...ALWAYS, ...sources])];
    const size = (suffix) =>
      files.reduce((sum, file) => sum + statSync(join(dist, 'browser', file + suffix)).size, 0);
    const kilobytes = (suffix) => Math.round(size(suffix) / 1000);
    console.log(
      `First load of ${page}: ${kilobytes('.br')} kB with Brotli, ${kilobytes('.gz')} kB with gzip.`,
    );
    if (size('.br') > LIMIT_BYTES)
      throw new Error(`The first load of ${page} is over ${LIMIT_BYTES / 1000} kB.`);
  }
}
