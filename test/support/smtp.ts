import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

const USER = 'desk';
const PASSWORD = 'p@ss word';

/**
 * A real SMTP server on loopback, which asks for a password. Give `env` to a platform. `messages`
 * has each `{ to, subject, text, html, headers, attachments, messageId }`, where `to` is from the
 * envelope. `stop` and `start` take it away and bring it back on the same port.
 */
export async function startSmtp({ refuses = () => false } = {}) {
  const messages = [];
  let server;
  let port = 0;
  const options = {
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, _session, done) {
      const isKnown = username === USER && password === PASSWORD;
      done(isKnown ? null : new Error('Unknown user'), { user: username });
    },
    onRcptTo({ address }, _session, done) {
      done(refuses(address) ? new Error('No such mailbox') : null);
    },
    async onData(stream, { envelope }, done) {
      // A client that is killed leaves its message unfinished.
      const bytes = await buffer(stream).catch(() => undefined);
      if (!bytes) return;
      const message = await PostalMime.parse(bytes);
      messages.push({ ...message, to: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  };
  async function start() {
    // A client that is killed resets its connection.
    server = new SMTPServer(options).on('error', () => undefined);
    const listener = server.listen(port, '127.0.0.1');
    await once(listener, 'listening');
    port = listener.address().port;
  }
  await start();
  return {
    env: {
      INDEXDESK_SMTP_URL: `smtp://${USER}:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`,
      INDEXDESK_MAIL_FROM: 'desk@example.com',
    },
    messages,
    messagesTo: (address) => messages.filter(({ to }) => to.includes(address)),
    start,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
