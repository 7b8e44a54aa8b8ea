import { EventSourceParserStream } from 'eventsource-parser/stream';
import type { Client } from './client.js';

/** An answer's stream, read as far as a test wants. Each event carries its SSE id as `id`. */
class AnswerStream {
  readonly events: any[] = [];
  private readonly reader;

  constructor(readonly response: Response) {
    if (response.status !== 200) throw new Error(`The stream answered ${response.status}`);
    this.reader = response
      .body!.pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .getReader();
  }

  get text() {
    return this.ofType('token')
      .map(({ text }) => text)
      .join('');
  }

  get results() {
    return this.ofType('tool_result');
  }

  get done() {
    return this.ofType('done')[0];
  }

  get lastId(): number {
    return this.events.at(-1).id;
  }

  ofType(type: string) {
    return this.events.filter((event) => event.type === type);
  }

  /** Reads up to and with the next event of this type, or else to the end. */
  async read(type?: string) {
    for (;;) {
      const { value } = await this.reader.read();
      if (!value) return this;
      this.events.push({ id: Number(value.id), ...JSON.parse(value.data) });
      if (this.events.at(-1).type === type) return this;
    }
  }

  leave() {
    return this.reader.cancel();
  }
}

/** A conversation, as one caller has it. */
export class Conversation {
  readonly path: string;

  constructor(
    readonly client: Client,
    readonly id: string,
  ) {
    this.path = `/chats/${id}`;
  }

  async send(text: string, more: object = {}, headers?: Record<string, string>) {
    return new AnswerStream(
      await this.client.fetch('POST', `${this.path}/messages`, { text, ...more }, headers),
    );
  }

  async ask(text: string, more?: object, headers?: Record<string, string>) {
    return (await this.send(text, more, headers)).read();
  }

  async resume(lastId?: number) {
    const headers = lastId === undefined ? undefined : { 'last-event-id': String(lastId) };
    return new AnswerStream(await this.client.fetch('GET', `${this.path}/stream`, undefined, headers));
  }

  /** Oldest first. */
  async messages() {
    return (await this.client.all(`${this.path}/messages`)).reverse();
  }
}

export async function startChat(client: Client) {
  return new Conversation(client, (await client.post('/chats')).id);
}
