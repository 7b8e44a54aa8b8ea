import DOMPurify from 'dompurify';
import { Marked } from 'marked';

/**
 * Links and images are not allowed: text in a record could make a model write one that
 * leaks data to another site.
 */
const ALLOWED_TAGS = 'p br strong em del code pre blockquote ul ol li hr table thead tbody tr th td'.split(
  ' ',
);

const escaped = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const markdown = new Marked({
  breaks: true,
  // HTML is not parsed, so it is shown as plain text.
  tokenizer: { html: () => undefined, tag: () => undefined },
  renderer: {
    image: ({ text }) => escaped(text),
    heading({ tokens }) {
      return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`;
    },
  },
});

export function renderMarkdown(text: string): string {
  const html = markdown.parse(text, { async: false });
  return DOMPurify.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR: ['start'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
}

export function plainText(text: string): string {
  return new DOMParser().parseFromString(renderMarkdown(text), 'text/html').body.textContent.trim();
}
