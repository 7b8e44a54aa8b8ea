import { setTimeout } from 'node:timers/promises';
import { Random } from '../../src/demo/generator/random.js';
import { type Client, type Received, startChat, type Step } from '../../test/support/index.js';

export interface Sample {
  action: string;
  ms: number;
  failure?: string;
}

interface Person {
  id: string;
  given_name: string | null;
  family_name: string | null;
}

/** How often each comes in twenty actions. */
const MIX = { search: 10, view: 6, edit: 3, chat: 1 };
const ACTIONS = Object.entries(MIX).flatMap(([action, share]) =>
  Array<keyof typeof MIX>(share).fill(action as keyof typeof MIX),
);
const PROVINCES = ['Ankara', 'İzmir', 'İstanbul', 'Bursa', 'Konya', 'Adana'];
const SIGN_IN_EVERY_MS = 240_000;

/** The stand-in has the register queried, and then answers. */
export function modelReply({ body, lastText }: Received): Step {
  const province = PROVINCES.find((name) => lastText.includes(name));
  const isAnswered = JSON.stringify(body.messages.at(-1)).includes('tool_result');
  if (!province || isAnswered || !body.stream)
    return { text: ['Sonuç ', 'tabloda ', 'görülüyor.'], pause: 50 };
  const sql = `SELECT count(*) FROM citizens WHERE province = '${province}' AND gender = 'female'`;
  return { tools: [{ name: 'query_citizens', input: { sql, title: 'Kadınlar' } }] };
}

/** One signed-in user, who acts, thinks, and acts again. Each has residents of their own, so edits do not collide. */
export class Clerk {
  private readonly random: Random;

  constructor(
    private client: Client,
    private readonly signIn: () => Promise<Client>,
    private readonly people: Person[],
    seed: number,
  ) {
    this.random = new Random(seed + 1);
  }

  async work(until: number, meanPauseMs: number) {
    const samples: Sample[] = [];
    let renewAt = performance.now() + SIGN_IN_EVERY_MS * this.random.next();
    for (;;) {
      await setTimeout(2 * meanPauseMs * this.random.next());
      if (performance.now() >= until) return samples;
      if (performance.now() >= renewAt) {
        this.client = await this.signIn();
        renewAt += SIGN_IN_EVERY_MS;
      }
      const action = this.random.pick(ACTIONS);
      const start = performance.now();
      const failure = await this[action](this.random.pick(this.people)).then(
        () => undefined,
        (error) => String(error).slice(0, 200),
      );
      samples.push({ action, ms: performance.now() - start, failure });
    }
  }

  private async search({ given_name, family_name }: Person) {
    const [given, family] = [given_name ?? 'Ali', family_name ?? 'Kaya'];
    const text = this.random.pick([`${given} ${family}`, `${family} ${given.slice(0, 3)}`, family]);
    await this.client.get(`/citizens?q=${encodeURIComponent(text)}`);
  }

  private async view({ id }: Person) {
    await Promise.all(['', '/history', '/notes'].map((part) => this.client.get(`/citizens/${id}${part}`)));
  }

  private async edit({ id }: Person) {
    const { version } = await this.client.get(`/citizens/${id}`);
    await this.client.patch(`/citizens/${id}`, { version, address: `Deneme Sokak No: ${version}` });
  }

  private async chat() {
    const answer = await (
      await startChat(this.client)
    ).ask(`${this.random.pick(PROVINCES)} ilinde kaç kadın var?`);
    const [result] = answer.results;
    if (answer.done?.source !== 'model' || !result?.rows)
      throw new Error(result?.error ?? JSON.stringify(answer.events.at(-1)));
  }
}
