import { programsVersion, versionIn } from './versions.js';

it('names the Visual C++ runtime when Windows cannot load the programs', () => {
  expect(() => versionIn({ status: 3221225781, stdout: '', stderr: '' }, 'bin')).toThrow('Visual C++');
});

it('names a folder that holds no programs', () => {
  expect(() => programsVersion('/no/such/folder', undefined)).toThrow('in /no/such/folder cannot run');
});
