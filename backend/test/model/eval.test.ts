import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { startStandIn } from '../support/index.js';

const EVAL = fileURLToPath(new URL('../../dist/ai/eval/run.js', import.meta.url));

function runEval(env: Record<string, string>, ...args: string[]) {
  return new Promise<{ code: unknown; output: string }>((resolve) =>
    execFile(process.execPath, [EVAL, ...args], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

it('says that no model is configured, and fails', async () => {
  expect(await runEval({})).toEqual({
    code: 2,
    output: expect.stringMatching(/^No model is configured.*\n$/),
  });
});

it('reports accuracy and cost, and names the cases that failed', async () => {
  const model = await startStandIn();
  model.script({ text: 'There were 9 failed sign-ins for [USER_1].' }, { text: 'Dün 77 kayıt silindi.' });
  const { code, output } = await runEval(model.env, 'audit-explainer').finally(model.stop);
  expect(output).toContain(
    'audit-explainer v1 on claude-haiku-5-5: 1 of 2 right (50%), 240 tokens in and 20 out, $0.00003',
  );
  expect(output).toContain('failed_check: raises no alarm');
  expect(code).toBe(1);
});
