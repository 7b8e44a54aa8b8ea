import { defineEvent } from '../audit/index.js';

export const MODEL_CALLED = defineEvent(
  'model.called',
  'read',
  'yapay zekâ modeline başvurdu',
  'consulted the model',
);

export const CALL_READ = defineEvent(
  'model.call_read',
  'read',
  'modele gönderilen bir isteği okudu',
  'read a request that was sent to the model',
);

export const CONNECTION_TESTED = defineEvent(
  'model.connection_tested',
  'read',
  'yapay zekâ bağlantısını denedi',
  'tested the connection to the model',
);
