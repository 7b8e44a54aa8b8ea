// Runs before `npm test`, so that it too needs only Node.
import { makeReadyOrExit } from './lib/make-ready.js';
import { root } from './lib/workspace.js';

await makeReadyOrExit(root, { withBuildTools: true });
