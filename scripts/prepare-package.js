// npm runs `prepare` to pack and to install from git, which need a build, and after a plain install, which does not.
import { resolve } from 'node:path';
import { makeReadyOrExit } from './lib/make-ready.js';
import { root } from './lib/workspace.js';

const {
  npm_command: command,
  npm_config_local_prefix: project = '',
  npm_config_global: global,
} = process.env;
const packing = ['pack', 'publish'].includes(command);
const fromGit = '_PACOTE_NO_PREPARE_' in process.env;
const intoAnotherProject = global === 'true' || resolve(project) !== resolve(root);

if (!process.env.KUTUK_PREPARING && (packing || fromGit || intoAnotherProject)) await makeReadyOrExit(root);
