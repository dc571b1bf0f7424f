/** A fault in a path, config or index that the user gave. Its message says all, with no stack. */
export class InputError extends Error {}
