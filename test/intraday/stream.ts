/** Opens a stream of server-sent events, which gather in `events` until `ended` settles. */
export async function openStream({ url, key }, indices) {
  const controller = new AbortController();
  const response = await fetch(`${url}/v1/intraday/stream?index=${indices}`, {
    headers: { Authorization: `Bearer ${key}` },
    signal: controller.signal,
  });
  const events = [];
  async function read() {
    let rest = '';
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      const blocks = (rest + text).split('\n\n');
      rest = blocks.pop();
      for (const block of blocks) {
        const [, event, data] = /^event: (.*)\ndata: (.*)$/.exec(block) ?? [];
        if (event) events.push({ event, ...JSON.parse(data) });
      }
    }
  }
  const ended = read().catch((error) => {
    if (!controller.signal.aborted) throw error;
  });
  return { status: response.status, events, ended, close: () => controller.abort() };
}
