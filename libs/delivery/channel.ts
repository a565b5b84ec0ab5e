export const RECIPIENT_KINDS = ['webhook', 'destination', 'mailbox'] as const;
export type RecipientKind = (typeof RECIPIENT_KINDS)[number];

export interface DueDelivery {
  /** The number of a feed event or of a notice, whichever the recipient gets. */
  readonly seq: number;
  readonly attemptCount: number;
  /** What earlier attempts got through. A channel that sends in parts adds each as it arrives. */
  readonly sentParts: Set<string>;
}

export interface AttemptResult {
  readonly statusCode?: number | null;
  /** Null on success. All staff may read it, so it holds no secret. */
  readonly error: string | null;
  /** The recipient may no longer have it, so it is not tried again. `error` says why. */
  readonly isSkipped?: boolean;
}

/** How deliveries reach one kind of recipient. The sender does the rest: turns, retries and the log. */
export interface Channel {
  /** How many deliveries `send` is given at once. */
  readonly batchSize: number;
  /** Whether a delivery fails after the last retry, or is tried daily from then on. */
  readonly givesUp: boolean;
  /** One attempt at each, with the results in the same order. If it throws, all have failed. */
  send(recipientId: string, deliveries: readonly DueDelivery[]): Promise<AttemptResult[]>;
}
