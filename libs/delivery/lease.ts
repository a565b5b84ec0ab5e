import type { Clock, Database } from '#platform';

const TAKE = `UPDATE recipients SET busy_until = $3
  WHERE id = $1 AND coalesce(busy_until <= $2, true) RETURNING id`;
const MOVE = 'UPDATE recipients SET busy_until = $3 WHERE id = $1 AND busy_until = $2 RETURNING id';

/**
 * The sole right to send to a recipient. It is renewed for as long as a transfer takes, and runs out
 * soon after its process dies. Holding it takes no connection to the database.
 */
export class Lease {
  isHeld = false;
  private until = new Date(0);
  private timer: NodeJS.Timeout | undefined;
  private renewing = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly recipientId: string,
    private readonly durationMs: number,
  ) {}

  async take(): Promise<boolean> {
    const now = this.clock.timestamp();
    this.until = new Date(now.getTime() + this.durationMs);
    this.isHeld = (await this.database.query(TAKE, [this.recipientId, now, this.until])).length > 0;
    if (this.isHeld) {
      const renew = () => (this.renewing = this.renewing.then(() => this.renew()));
      this.timer = setInterval(() => void renew(), this.durationMs / 3).unref();
    }
    return this.isHeld;
  }

  async release(): Promise<void> {
    clearInterval(this.timer);
    await this.renewing;
    await this.database.query(MOVE, [this.recipientId, this.until, null]);
  }

  /** A renewal that fails counts as a loss, since another worker may take over meanwhile. */
  private async renew(): Promise<void> {
    const until = new Date(this.clock.now() + this.durationMs);
    const values = [this.recipientId, this.until, until];
    const renewed = await this.database.query(MOVE, values).catch(() => []);
    if (renewed.length > 0) this.until = until;
    else this.isHeld = false;
  }
}
