import { Mailer } from '#mail';
import { Config } from '#platform';
import { startSmtp } from '../support/smtp.js';

const mailerOf = (env) => new Mailer(new Config({ DATABASE_URL: 'postgres://unused', ...env }));
const MAIL = { to: 'ann@example.com', subject: 'Levels', text: 'Attached.' };

let smtp;
beforeEach(async () => (smtp = await startSmtp({ refuses: (to) => to.startsWith('gone@') })));
afterEach(() => smtp.stop());

test("a user's text adds no header, recipient or markup", async () => {
  const subject = 'Zürich\r\nBcc: eve@example.com';
  const text = '<b>Hello</b>\n.\nRCPT TO:<eve@example.com>\n';
  await mailerOf(smtp.env).send({ ...MAIL, subject, text, id: 'one' });
  const [message] = smtp.messages;
  expect(message).toMatchObject({
    to: ['ann@example.com'],
    from: { address: 'desk@example.com' },
    subject: 'Zürich Bcc: eve@example.com',
    messageId: '<one@example.com>',
    text,
  });
  expect([message.html, message.bcc]).toEqual([undefined, undefined]);
});

test.each(['a@example.com, b@example.com', 'A <a@example.com>', 'a@example.com\nBcc: b', ''])(
  '%j is no address',
  async (to) => {
    await expect(mailerOf(smtp.env).send({ ...MAIL, to })).rejects.toThrow('is not a mail address');
  },
);

test('a failure names its cause', async () => {
  const mailer = mailerOf(smtp.env);
  await expect(mailer.send({ ...MAIL, to: 'gone@example.com' })).rejects.toThrow('No such mailbox');
  const wrongUrl = smtp.env.INDEXDESK_SMTP_URL.replace('word@', 'wort@');
  await expect(mailerOf({ ...smtp.env, INDEXDESK_SMTP_URL: wrongUrl }).verify()).rejects.toThrow(
    'the mail server refused the user or password',
  );
  await smtp.stop();
  await expect(mailer.send(MAIL)).rejects.toThrow('ECONNREFUSED');
  await smtp.start();
  await mailer.send(MAIL);
  expect(smtp.messages).toHaveLength(1);
});

test('mail is off without a server, and a server needs a sender', async () => {
  expect(mailerOf({}).isEnabled).toBe(false);
  await expect(mailerOf({}).send(MAIL)).rejects.toThrow('Set INDEXDESK_SMTP_URL');
  expect(() => mailerOf({ ...smtp.env, INDEXDESK_MAIL_FROM: '' })).toThrow('INDEXDESK_MAIL_FROM');
});
