import pg from 'pg';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy } from 'typeorm';
import { logLostConnection } from './connections.js';

class SnakeCaseNames extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

type Choices = Pick<DataSourceOptions, 'entities' | 'migrations' | 'poolSize'>;

export function dataSourceOptions(url: string, options: Choices): DataSourceOptions {
  return {
    type: 'postgres',
    driver: pg,
    url,
    applicationName: 'kutuk',
    installExtensions: false,
    namingStrategy: new SnakeCaseNames(),
    connectTimeoutMS: 30_000,
    poolErrorHandler: logLostConnection,
    // One connection always stays open, which is how maintenance commands detect a running instance.
    // Idle ones are kept for ten minutes, because the first queries of a new connection are slow.
    extra: { min: 1, keepAlive: true, idleTimeoutMillis: 600_000 },
    ...options,
  };
}

/** A data source outside the Nest application, for migrations. */
export function createDataSource(url: string, options: Choices): DataSource {
  return new DataSource(dataSourceOptions(url, options));
}
