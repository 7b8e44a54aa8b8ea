export * from './client.js';
export * from './eventually.js';
export * from './imports.js';
export * from './kutuk.js';
export * from './people.js';
export * from './postgres.js';
export * from './server.js';
export * from './stand-in.js';
