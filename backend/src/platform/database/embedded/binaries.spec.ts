import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareBinaries } from './binaries.js';

it('makes the library links that a skipped install script left out', () => {
  const root = mkdtempSync(join(tmpdir(), 'kutuk-'));
  try {
    const link = { source: 'native/lib/libicu.so.60.2', target: 'native/lib/libicu.so.60' };
    mkdirSync(join(root, 'native/lib'), { recursive: true });
    writeFileSync(join(root, link.source), 'library');
    writeFileSync(join(root, 'native/pg-symlinks.json'), JSON.stringify([link]));

    expect(prepareBinaries(undefined, root)).toBe(join(root, 'native/bin'));
    expect(readFileSync(join(root, link.target), 'utf8')).toBe('library');
  } finally {
    rmSync(root, { recursive: true });
  }
});
