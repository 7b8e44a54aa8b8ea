import { isValidNationalId } from '@kutuk/locale/national-id';
import { foldedWords } from '@kutuk/locale/text';
import { type Content, Heading, OnlyInFull, Personal, SqlText, Verbatim } from './content.js';
import { findIdentityNumbers } from './find-numbers.js';
import { findPersonal } from './find-personal.js';
import type { Lexicon } from './lexicon/lexicon.js';
import type { Placeholders } from './placeholders.js';
import type { Register } from './register.js';
import { occurrences, type Span, spansOf, withoutOverlaps } from './span.js';
import { TenantWords } from './tenant-words.js';
import { type Word, wordsOf } from './words.js';

export type SendingMode = 'private' | 'full';

interface Visitor {
  typed(text: string): string;
  heading(text: string): string;
  verbatim(text: string): string;
  personal(value: Personal): string;
  /** What is left of a query once its literals have been visited. */
  restOfSql(sql: string): string;
}

const IDENTIFIER = /^[a-z][A-Za-z\d_]*$/;
const SQL_FREE_TEXT = /'(?:[^']|'')*(?:'|$)|"[^"]*"|--.*|\/\*[^]*?\*\/|\$\w*\$[^]*|\d{7,}/g;
const SHORTEST_REMEMBERED_VALUE = 4;

/** Turns content into what a model may see in the given mode. One redactor serves one call or one conversation. */
export class Redactor {
  private readonly tenant: TenantWords;
  private readonly wordsByText = new Map<string, Word[]>();

  constructor(
    private readonly mode: SendingMode,
    private readonly placeholders: Placeholders,
    private readonly lexicon: Lexicon,
  ) {
    this.tenant = new TenantWords(lexicon);
  }

  /** Learns which words of the content are the tenant's names and labels. Call it before `redact`. */
  async learn(content: Content, register: Register): Promise<void> {
    if (this.mode === 'full') return;
    const texts: Word[][] = [];
    const typed = (text: string): string => {
      texts.push(this.wordsOf(text));
      return text;
    };
    this.walk(content, {
      typed,
      heading: typed,
      verbatim: String,
      restOfSql: String,
      personal: (value) => this.hide(value),
    });
    for (const { kind, value } of this.placeholders.entries())
      if (kind === 'NAME')
        for (const word of foldedWords(value)) this.tenant.names.set(word, { isGiven: true });
    await this.tenant.learn(texts, register);
  }

  redact(content: Content): unknown {
    const verbatim = (text: string): string => this.replace(text, findIdentityNumbers(text));
    const typed = (text: string): string =>
      this.mode === 'full' ? verbatim(text) : this.replace(text, this.findPersonal(text));
    return this.walk(content, {
      verbatim,
      typed,
      heading: (text) => (this.isHarmless(text.toLocaleLowerCase('tr')) ? verbatim(text) : typed(text)),
      // If a model forgot to quote a placeholder, the restored value stands outside any literal, and must be hidden there.
      restOfSql: (sql) => verbatim(this.mode === 'full' ? sql : this.hideUnquoted(sql)),
      personal: (value) =>
        this.mode === 'full' && value.kind !== 'ID' ? verbatim(value.text) : this.hide(value),
    });
  }

  /** Redacts the content, and returns it as JSON unless it is a plain text. */
  redactToText(content: Content): string {
    const redacted = this.redact(content) ?? '';
    return typeof redacted === 'string' ? redacted : JSON.stringify(redacted);
  }

  private wordsOf(text: string): Word[] {
    if (!this.wordsByText.has(text)) this.wordsByText.set(text, wordsOf(text));
    return this.wordsByText.get(text)!;
  }

  private hide({ kind, text }: Personal): string {
    // Placeholders are stored with the conversation, so an identity number within a value gets one of its own.
    const identityNumbers = kind === 'ID' ? [] : findIdentityNumbers(text);
    return this.replace(text, [...identityNumbers, { start: 0, end: text.length, kind }]);
  }

  private isHarmless(text: string): boolean {
    return this.findPersonal(text).every(({ kind }) => !kind);
  }

  private findPersonal(text: string): Span[] {
    return findPersonal(text, this.wordsOf(text), [...this.findRemembered(text)], this.lexicon, this.tenant);
  }

  /**
   * Finds values that were hidden before. A name counts only where it is the whole text, as in a tool's input.
   * Within a sentence, `findNames` decides whether a word such as Aydın is a person or a place.
   */
  private *findRemembered(text: string): Generator<Span> {
    const bare = text.replace(/^['%]{1,2}|['%]{1,2}$/g, '');
    for (const entry of this.placeholders.entries()) {
      const { kind, value } = entry;
      if (kind === 'NAME' ? value === bare : value.length >= SHORTEST_REMEMBERED_VALUE)
        yield* occurrences(text, entry);
    }
  }

  private hideUnquoted(sql: string): string {
    const literals = spansOf(sql, SQL_FREE_TEXT, null);
    const values = [...this.placeholders.entries()].flatMap((entry) => [...occurrences(sql, entry)]);
    return this.replace(sql, [...literals, ...values]);
  }

  private replace(text: string, spans: Span[]): string {
    if (spans.length === 0) return text;
    let [result, done] = ['', 0];
    for (const { start, end, kind } of withoutOverlaps(spans, text)) {
      if (!kind) continue;
      result += text.slice(done, start) + this.placeholders.hide(kind, text.slice(start, end));
      done = end;
    }
    return result + text.slice(done);
  }

  private walk(content: unknown, visitor: Visitor, isVerbatim = false): unknown {
    const visit = (text: string): string => (isVerbatim ? visitor.verbatim(text) : visitor.typed(text));
    const descend = (inner: unknown): unknown => this.walk(inner, visitor, isVerbatim);
    if (typeof content === 'string') return visit(content);
    if (typeof content === 'number' && isValidNationalId(String(content))) return visit(String(content));
    if (typeof content !== 'object' || content === null || content instanceof Date) return content;
    if (content instanceof Verbatim) return this.walk(content.content, visitor, true);
    if (content instanceof Personal) return visitor.personal(content);
    if (content instanceof Heading) return visitor.heading(content.text);
    if (content instanceof OnlyInFull)
      return descend(this.mode === 'full' ? content.content : content.otherwise);
    if (content instanceof SqlText) return visitor.restOfSql(content.sql.replace(SQL_FREE_TEXT, visit));
    if (Array.isArray(content)) return content.map(descend);
    return Object.fromEntries(
      Object.entries(content).map(([key, value]) => [
        IDENTIFIER.test(key) ? visitor.verbatim(key) : visit(key),
        descend(value),
      ]),
    );
  }
}
