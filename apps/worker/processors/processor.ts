/** What a worker does with the jobs of one queue. */
export interface Processor {
  /** May run twice for one id, also at the same time. */
  handle(id: string): Promise<void>;
  /** Queues whatever the tables say is due, which makes up for any job that was lost. */
  sweep?(): Promise<void>;
}
