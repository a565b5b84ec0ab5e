import type { Response } from 'express';

/** Proxies commonly cut a connection that has been silent for a minute. */
const KEEP_ALIVE_MS = 15_000;

/** Server-sent events of values that replace each other, so a slow reader skips some and queues none. */
export class EventStream {
  private readonly sent = new Map<string, string>();
  private lastWrite = performance.now();

  constructor(private readonly response: Response) {
    response.writeHead(200, {
      'Content-Type': 'text/event-stream; charset=utf-8',
      'Cache-Control': 'no-store',
      'X-Accel-Buffering': 'no',
      Connection: 'close',
    });
    if (response.req.method === 'HEAD') response.end();
  }

  get isOpen(): boolean {
    return !this.response.destroyed && !this.response.writableEnded;
  }

  /** Sends `value` if it differs from the last sent under `key`. `stamp` goes along uncompared. */
  update(event: string, key: string, value: object, stamp: object): void {
    const text = JSON.stringify(value);
    if (this.sent.get(key) === text || this.response.writableNeedDrain) return;
    this.sent.set(key, text);
    this.write(eventText(event, { ...value, ...stamp }));
  }

  keepAlive(): void {
    if (performance.now() - this.lastWrite >= KEEP_ALIVE_MS) this.write(':\n\n');
  }

  end(reason: string): void {
    this.response.end(eventText('end', { reason }));
  }

  private write(text: string): void {
    this.lastWrite = performance.now();
    this.response.write(text);
  }
}

const eventText = (event: string, data: object) =>
  `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
