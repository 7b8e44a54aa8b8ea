/** An error that an operator can fix. The command prints its message as one line, without a stack trace. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly exitCode: number = 1;
}
