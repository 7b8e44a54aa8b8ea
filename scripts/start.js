// `npm start`: installs and builds what is missing or stale, and then becomes `kutuk start`.
import { stopWithNpm } from './lib/follow-npm.js';
import { makeReadyOrExit } from './lib/make-ready.js';
import { root } from './lib/workspace.js';

await makeReadyOrExit(root);
stopWithNpm();
process.argv.splice(2, 0, 'start');
await import('../backend/dist/main.js');
