import { createParser } from 'eventsource-parser';

/** The JSON events of a stream. `onActivity` is called for any bytes, so pings and comments are signs of life too. */
export async function* eventsOf(response: Response, onActivity: () => void): AsyncGenerator<unknown> {
  const arrived: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => arrived.push(data) });
  for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
    onActivity();
    parser.feed(text);
    for (const data of arrived.splice(0)) if (data && data !== '[DONE]') yield JSON.parse(data);
  }
}
