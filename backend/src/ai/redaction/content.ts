import type { PlaceholderKind } from './placeholders.js';

/**
 * What a feature hands to the gateway: a text, or anything that JSON can hold. Every string in it
 * counts as typed by a person, and is redacted, unless one of the marks below says more about it.
 */
export type Content = string | number | boolean | null | undefined | object;

export class Verbatim {
  constructor(readonly content: Content) {}
}

export class Personal {
  constructor(
    readonly kind: PlaceholderKind,
    readonly text: string,
  ) {}
}

export class OnlyInFull {
  constructor(
    readonly content: Content,
    readonly otherwise: Content,
  ) {}
}

export class Heading {
  constructor(readonly text: string) {}
}

export class SqlText {
  constructor(readonly sql: string) {}
}

/** Marks the product's own words and aggregates. Only identity numbers are removed from them. */
export function verbatim(content: Content): Content {
  return new Verbatim(content);
}

/** A value that is known to be personal: in `private` mode it is always a placeholder. */
export function personal(kind: PlaceholderKind, text: string | null): Content {
  return text ? new Personal(kind, text) : text;
}

/** Marks rows and samples that a model may see only in `full` mode. In `private` mode it gets `otherwise`. */
export function onlyInFull(content: Content, otherwise?: Content): Content {
  return new OnlyInFull(content, otherwise);
}

/** A column's header. Each of its words may have a capital, so capitals alone do not make it a name. */
export function heading(text: string): Content {
  return new Heading(text);
}

/** A query, of which only the literals and comments can be personal. */
export function sqlText(sql: string): Content {
  return new SqlText(sql);
}
