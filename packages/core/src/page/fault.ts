/** Thrown to stop a role or directive with a message. */
export class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message)
  }
}
