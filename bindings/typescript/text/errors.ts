export type PoshErrorCode =
  | 'backend-unavailable'
  | 'invalid-argument'
  | 'invalid-encoding'
  | 'invalid-query'
  | 'too-large'
  | 'timeout'
  | 'disposed'
  | 'cannot-lower'
  | 'cannot-rename';

/** What the API throws. Faults in a script are not thrown: they are its diagnostics. */
export class PoshError extends Error {
  override readonly name: string = 'PoshError';

  constructor(
    readonly code: PoshErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
