export type PlaceholderKind = 'NAME' | 'ID' | 'NUMBER' | 'PHONE' | 'EMAIL' | 'ADDRESS' | 'VALUE' | 'USER';

/** Values by the label of their placeholder, as in `{ NAME_1: 'Ayşe' }`. */
export type SavedPlaceholders = Record<string, string>;

// A model may lower a placeholder's case in SQL, or escape it in Markdown.
const PLACEHOLDER = /\\?\[([a-z]{2,7})\\?_(\d{1,5})\\?\]/gi;
const UNFINISHED_PLACEHOLDER = /\\?\[(?:[a-z]{1,7}\\?(?:_\d{0,5}\\?)?)?$|\\$/i;

const kindOf = (label: string): string => label.slice(0, label.indexOf('_'));

/** Gives each hidden value one placeholder for the length of a conversation, and puts the values back. */
export class Placeholders {
  private readonly values = new Map<string, string>();
  private readonly labels = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor(saved: SavedPlaceholders = {}) {
    for (const [label, value] of Object.entries(saved)) this.add(label, value);
  }

  hide(kind: PlaceholderKind, value: string): string {
    const label = this.labels.get(value) ?? this.add(`${kind}_${(this.counts.get(kind) ?? 0) + 1}`, value);
    return `[${label}]`;
  }

  restore(text: string, escape: (value: string) => string = (value) => value): string {
    return text.replace(PLACEHOLDER, (placeholder, kind: string, number: string) => {
      const value = this.values.get(`${kind.toUpperCase()}_${number}`);
      return value === undefined ? placeholder : escape(value);
    });
  }

  /** Restores every string of a JSON value. */
  restoreAll(value: unknown): unknown {
    if (typeof value === 'string') return this.restore(value);
    if (Array.isArray(value)) return value.map((item) => this.restoreAll(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.restoreAll(item)]));
  }

  /** Restores a text that comes in pieces. It holds back only what may be the start of a placeholder. */
  restoring(emit: (text: string) => void): { push(piece: string): void; flush(): void } {
    let held = '';
    const release = (length: number): void => {
      const text = this.restore(held.slice(0, length));
      held = held.slice(length);
      if (text) emit(text);
    };
    return {
      push: (piece) => {
        held += piece;
        release((this.values.size > 0 ? UNFINISHED_PLACEHOLDER.exec(held)?.index : undefined) ?? held.length);
      },
      flush: () => release(held.length),
    };
  }

  *entries(): Generator<{ kind: PlaceholderKind; value: string }> {
    for (const [label, value] of this.values) yield { kind: kindOf(label) as PlaceholderKind, value };
  }

  /** Leaves out identity numbers, which are never stored in the clear. They are found again by their shape. */
  save(): SavedPlaceholders {
    return Object.fromEntries([...this.values].filter(([label]) => kindOf(label) !== 'ID'));
  }

  private add(label: string, value: string): string {
    const kind = kindOf(label);
    this.values.set(label, value);
    this.labels.set(value, label);
    this.counts.set(kind, Math.max(this.counts.get(kind) ?? 0, Number(label.slice(kind.length + 1))));
    return label;
  }
}
