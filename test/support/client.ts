import { setTimeout as sleep } from 'node:timers/promises';

/** Calls a platform over HTTP with one key. A body that is neither text nor bytes is sent as JSON. */
export class Client {
  constructor(url, key) {
    this.url = url;
    this.key = key;
  }

  async request(method, path, body, headers = {}) {
    const isRaw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
    const response = await fetch(this.url + path, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        ...(this.key && { Authorization: `Bearer ${this.key}` }),
        ...(!isRaw && { 'Content-Type': 'application/json' }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const isJson = /[/+]json/.test(response.headers.get('Content-Type') ?? '') && text !== '';
    const { status } = response;
    return {
      status,
      headers: response.headers,
      bytes,
      text,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** The body of an answer that must be a success. */
  async call(method, path, body, headers) {
    const response = await this.request(method, path, body, headers);
    if (response.status < 300) return response.body;
    throw new Error(`${method} ${path} answered ${response.status}: ${response.text}`);
  }

  get(path, headers) {
    return this.call('GET', path, undefined, headers);
  }

  post(path, body, headers) {
    return this.call('POST', path, body, headers);
  }

  import(name, content, options = {}) {
    return this.post(`/v1/imports?${new URLSearchParams({ name, ...options })}`, content);
  }

  /** Starts a run and returns it once it has succeeded, failed or begun to wait. */
  async run(index, to) {
    const { id } = await this.post(`/v1/indices/${index}/runs`, { to });
    return eventually(async () => {
      const run = await this.get(`/v1/runs/${id}`);
      expect(['succeeded', 'failed', 'waiting']).toContain(run.status);
      return run;
    });
  }

  /** Applies definitions, upstream first, then back-tests each through `to` and launches it. */
  async goLive(definitions, to) {
    await this.post('/v1/indices', definitions);
    for (const { id } of [definitions].flat()) {
      expect(await this.run(id, to)).toMatchObject({ status: 'succeeded' });
      await this.post(`/v1/indices/${id}/launch`);
    }
  }

  /** `{ date: level }` */
  async levels(index, query = {}) {
    const search = new URLSearchParams({ limit: '10000', ...query });
    const { items } = await this.get(`/v1/indices/${index}/levels?${search}`);
    return Object.fromEntries(items.map(({ date, level }) => [date, level]));
  }
}

/** Repeats `check` until it stops throwing. The deadline only ends a test that would hang. */
export async function eventually(check, deadlineMs = 60_000) {
  const deadline = performance.now() + deadlineMs;
  for (let pauseMs = 10; ; pauseMs = Math.min(pauseMs * 1.3, 200)) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(pauseMs);
    }
  }
}
