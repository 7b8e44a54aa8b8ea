interface Passage {
  role: 'system' | 'context' | 'user' | 'assistant' | 'tool';
  text: string;
}

/** A content block of a request in either provider protocol, or a part of a logged reply. */
interface Block {
  type?: string;
  text?: string;
  thinking?: string;
  content?: string;
  name?: string;
  input?: unknown;
  function?: { name: string; arguments: string };
}

interface Body {
  system?: Block[];
  messages: { role: Passage['role']; content: string | Block[]; tool_calls?: Block[] }[];
}

/** JSON is indented; any other text stays as it is. */
export function indented(text: string): string {
  try {
    return /^[[{]/.test(text) ? JSON.stringify(JSON.parse(text), null, 2) : text;
  } catch {
    return text;
  }
}

function passagesOf(role: Passage['role'], blocks: Block[]): Passage[] {
  return blocks
    .map((block): Passage => {
      if (block.function)
        return { role, text: `${block.function.name} ${indented(block.function.arguments)}` };
      if (block.name) return { role, text: `${block.name} ${JSON.stringify(block.input, null, 2)}` };
      const text = indented(block.text ?? block.thinking ?? block.content ?? '');
      return { role: block.type === 'tool_result' ? 'tool' : role, text };
    })
    .filter(({ text }) => text !== '');
}

/** The texts of a logged request, in their order, for a reader who does not know the protocol. */
export function readRequest(json: string): Passage[] {
  const { system = [], messages } = JSON.parse(json) as Body;
  return [
    ...passagesOf('system', system.slice(0, 1)),
    ...passagesOf('context', system.slice(1)),
    ...messages.flatMap(({ role, content, tool_calls: calls = [] }) =>
      passagesOf(role, [...(typeof content === 'string' ? [{ text: content }] : content), ...calls]),
    ),
  ];
}

export function readReply(json: string): Passage[] {
  return passagesOf('assistant', JSON.parse(json) as Block[]);
}
