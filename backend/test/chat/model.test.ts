import { startKutuk, startStandIn } from '../support/index.js';
import { answerTests } from './answers.js';
import { privacyTests } from './privacy.js';
import { proposalTests } from './proposals.js';
import { streamTests } from './streams.js';
import { MESSAGES_A_MINUTE, type ModelServer } from './support.js';

// The groups share one server, which takes longer to start than most of them take to run.
const running = {} as ModelServer;

beforeAll(async () => {
  running.model = await startStandIn();
  running.kutuk = await startKutuk({
    env: { ...running.model.env, RATE_LIMIT_CHAT_MESSAGES: String(MESSAGES_A_MINUTE) },
  });
});
beforeEach(() => running.model.reset());
afterAll(async () => {
  await running.kutuk.stop();
  await running.model.stop();
});

describe("a model's answer", () => answerTests(running));
describe('privacy', () => privacyTests(running));
describe('a proposal', () => proposalTests(running));
describe('a stream', () => streamTests(running));
