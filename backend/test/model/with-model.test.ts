import { answerTests } from '../chat/answers.js';
import { ownFieldTests } from '../chat/own-fields.js';
import { privacyTests } from '../chat/privacy.js';
import { proposalTests } from '../chat/proposals.js';
import { streamTests } from '../chat/streams.js';
import { erasureTests } from '../privacy/erasure.js';
import { startKutuk, startStandIn } from '../support/index.js';
import { briefingTests } from './briefings.js';
import { gatewayTests } from './gateway.js';
import { plantedValueTests } from './planted-values.js';
import { providerTests } from './providers.js';
import { redactionTests } from './redaction.js';
import type { ModelServer } from './support.js';

// The groups share one server, which takes longer to start than most of them take to run. Choose one with -t.
const server = {} as ModelServer;

beforeAll(async () => {
  server.model = await startStandIn();
  server.kutuk = await startKutuk({ env: server.model.env });
});
beforeEach(() => server.model.reset());
afterAll(async () => {
  await server.kutuk?.stop();
  await server.model.stop();
});

// These two come first: one searches the whole database, and the other reads the server's counters.
describe('erasure', () => erasureTests(server));
describe('the gateway', () => gatewayTests(server));

describe('the provider', () => providerTests(server));
describe('a typed message', () => redactionTests(server));
describe('briefings and advice', () => briefingTests(server));
describe('with planted values, the product', () => plantedValueTests(server));
describe("a model's answer", () => answerTests(server));
describe("the assistant's privacy", () => privacyTests(server));
describe('with own fields, the assistant', () => ownFieldTests(server));
describe('a proposal', () => proposalTests(server));
describe('a stream', () => streamTests(server));
