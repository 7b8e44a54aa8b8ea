export * from './measure.js';
export * from './tenants.js';
