import 'reflect-metadata';
import type { Type } from '@nestjs/common';
import { AppModule } from '../../src/app.module.js';

const application = AppModule.register(() => undefined as never);

/** The providers or controllers that the application's modules declare. Nothing is instantiated. */
export function declaredByModules<Item = Type>(kind: 'providers' | 'controllers'): Item[] {
  const listed = (module: any, key: string) =>
    module.module
      ? [...(module[key] ?? []), ...listed(module.module, key)]
      : (Reflect.getMetadata(key, module) ?? []);
  const modules = new Set<unknown>([application]);
  for (const module of modules) for (const imported of listed(module, 'imports')) modules.add(imported);
  return [...new Set([...modules].flatMap((module) => listed(module, kind)))];
}
