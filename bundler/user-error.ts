/** A failure that the user can mend. Its message says what to do, so the command prints it with no stack trace. */
export class UserError extends Error {
  override readonly name = "UserError";
}
