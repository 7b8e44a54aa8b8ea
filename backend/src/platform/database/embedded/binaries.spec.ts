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

    expect(prepareBinaries(undefined, 'data', root)).toBe(join(root, 'native/bin'));
    expect(readFileSync(join(root, link.target), 'utf8')).toBe('library');
  } finally {
    rmSync(root, { recursive: true });
  }
});

it('on Windows, runs a copy of programs that are installed under a Turkish name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kutuk-'));
  try {
    const root = join(folder, 'Çağrı');
    mkdirSync(join(root, 'native/bin'), { recursive: true });
    writeFileSync(join(root, 'native/bin/initdb.exe'), 'program');
    writeFileSync(join(root, 'package.json'), '{ "version": "18.0.0" }');

    const bin = prepareBinaries(undefined, join(folder, 'data'), root, 'win32');
    expect(bin).toContain(join(folder, 'data', 'programs'));
    expect(readFileSync(join(bin, 'initdb.exe'), 'utf8')).toBe('program');
    expect(() => prepareBinaries(undefined, join(root, 'data'), root, 'win32')).toThrow('Set DATA_DIR');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
