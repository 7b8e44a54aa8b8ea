/** A reason not to start or go on that an operator can mend. The command prints its one line, and no stack. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
