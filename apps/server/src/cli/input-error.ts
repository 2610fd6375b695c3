/** A fault in what the user gave. The command prints the message alone and exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}
