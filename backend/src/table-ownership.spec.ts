import { readdirSync, readFileSync } from 'node:fs';

const root = new URL('.', import.meta.url);
const sources = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !/\.spec\.ts$|migrations/.test(file))
  .map((file) => ({ file, module: file.split(/[\\/]/)[0], text: readFileSync(new URL(file, root), 'utf8') }));

const entities = sources.flatMap(({ module, text }) =>
  [...text.matchAll(/@Entity\('(\w+)'\)\s+export class (\w+)/g)].map(([, table, name]) => ({
    table,
    name,
    module,
  })),
);

const SQL_WRITE = /\b(?:INSERT INTO|UPDATE|DELETE FROM|MERGE INTO|COPY)\s+(\w+)/g;
const TYPEORM_WRITE = /\.repository\((\w+)\)\s*\.(?:insert|update|upsert|delete|save|remove|increment)\b/g;

it('lets only the module that declares an entity write to its table', () => {
  const writes = sources.flatMap(({ file, module, text }) =>
    [...text.matchAll(SQL_WRITE), ...text.matchAll(TYPEORM_WRITE)].flatMap(([, target]) =>
      entities
        .filter(({ table, name }) => target === table || target === name)
        .map((owner) => ({ file, table: owner.table, isOwn: owner.module === module })),
    ),
  );
  expect(writes.map(({ table }) => table)).toEqual(expect.arrayContaining(['notes', 'credit_ledger']));
  expect(writes.filter(({ isOwn }) => !isOwn).map(({ file, table }) => `${file} writes ${table}`)).toEqual(
    [],
  );
});
