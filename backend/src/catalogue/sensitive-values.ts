import { fold, foldedWords } from '@kutuk/locale/text';
import { specialCategoryIn } from './cells/special-categories.js';
import { type OwnField, slotsOf } from './own-field.js';
import type { StoredValues } from './own-values.js';

type Extra = Record<string, string> | null;

/** Tells which of a record's values are sensitive, and leaves them out for an actor from whom they are withheld. */
export class SensitiveValues {
  /** The sensitive own fields, retired ones included. */
  readonly fields: readonly OwnField[];
  private readonly columns = new Map<string, boolean>();

  constructor(
    ownFields: readonly OwnField[],
    readonly areWithheld: boolean,
  ) {
    this.fields = ownFields.filter(({ sensitive }) => sensitive);
  }

  /** Whether an extra column is named after a special category, or as a sensitive field is. */
  hasColumn(name: string): boolean {
    let isSensitive = this.columns.get(name);
    if (isSensitive === undefined) {
      isSensitive =
        specialCategoryIn(foldedWords(name), []) !== null ||
        this.fields.some(({ label }) => fold(label) === fold(name));
      this.columns.set(name, isSensitive);
    }
    return isSensitive;
  }

  /** A cell such as "diyabet" is sensitive under any heading. */
  hasCell(name: string, text: string): boolean {
    return this.hasColumn(name) || specialCategoryIn([], [text]) !== null;
  }

  areIn({
    custom,
    extra,
    unreadable,
  }: {
    custom: StoredValues | null;
    extra: Extra;
    unreadable: Extra;
  }): boolean {
    return (
      this.fields.some(
        (field) =>
          unreadable?.[field.key] !== undefined ||
          slotsOf(field).some(({ slot }) => custom?.[slot] !== undefined),
      ) || Object.entries(extra ?? {}).some(([name, text]) => this.hasCell(name, text))
    );
  }

  /** The parser knows no withheld field, so only its label shows that a sentence is about one. */
  withholdsFieldIn(sentence: string): boolean {
    return (
      this.areWithheld && this.fields.some(({ label }) => ` ${fold(sentence)}`.includes(` ${fold(label)}`))
    );
  }

  withholdsField(key: string): boolean {
    return this.areWithheld && this.fields.some((field) => field.key === key);
  }

  withholdsColumn(name: string): boolean {
    return this.areWithheld && this.hasColumn(name);
  }

  withholdsCell(name: string, text: string): boolean {
    return this.areWithheld && this.hasCell(name, text);
  }

  /** The extra columns that the actor may see. */
  visibleCells(extra: Extra): Extra {
    if (!this.areWithheld || !extra) return extra;
    return Object.fromEntries(Object.entries(extra).filter(([name, text]) => !this.hasCell(name, text)));
  }

  /** An edit replaces all extra columns, so those that its author could not see are put back. */
  keepWithheldCells(before: Extra, after: Extra): Extra {
    const withheld = Object.entries(before ?? {}).filter(([name, text]) => this.withholdsCell(name, text));
    return withheld.length > 0 ? { ...after, ...Object.fromEntries(withheld) } : after;
  }
}
