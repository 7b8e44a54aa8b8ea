import { plainText, renderMarkdown } from './render-markdown';

it('renders emphasis, lists and tables', () => {
  expect(renderMarkdown('**12** kişi\n\n- bir\n\n|a|\n|-|\n|1|')).toMatch(
    /<strong>12<\/strong>.*<li>bir<\/li>.*<td>1<\/td>/s,
  );
});

it.each([
  ['![resim](https://example.org/a.png)', 'resim'],
  ['[tıkla](javascript:alert(1)) https://example.org', 'tıkla https://example.org'],
  [
    '<img src="https://example.org/a.png" onerror="alert(1)">',
    '<img src="https://example.org/a.png" onerror="alert(1)">',
  ],
  ['a <code><img src=x onerror=alert(1)//</code> b', 'a <code><img src=x onerror=alert(1)//</code> b'],
  ['<script>alert(1)</script>', '<script>alert(1)</script>'],
])('leaves only text of %s', (markdown, text) => {
  expect(renderMarkdown(markdown).match(/<(?!\/?p>)[^>]*>/g)).toBeNull();
  expect(plainText(markdown)).toBe(text);
});
