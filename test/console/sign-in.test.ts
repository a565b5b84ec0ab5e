import { freePort } from '#platform';
import { codeAt, statusOf } from '../access/support.js';
import { Client } from '../support/client.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { longTest } from '../support/long.js';
import { startPlatform } from '../support/platform.js';
import {
  click,
  describeInBrowser,
  expectUsable,
  fill,
  follow,
  openBrowser,
  PASSWORD,
  PHONE,
  rowOf,
  see,
} from './browser.js';

describeInBrowser('signing in to the console', () => {
  let platform, provider, browser;
  beforeAll(async () => {
    const port = await freePort(0, '127.0.0.1');
    provider = await startIdentityProvider(`http://127.0.0.1:${port}`);
    const env = {
      ...provider.env,
      INDEXDESK_TOTP_ROLES: 'committee',
      INDEXDESK_ENCRYPTION_KEY: '',
    };
    platform = await startPlatform({ env, port, worker: false });
    browser = await openBrowser(platform.url);
  });
  afterEach(() => browser.endTest());
  afterAll(async () => {
    await browser.close();
    provider.stop();
    await platform.stop();
  });

  const expectComplaintsOnlyOf = (pattern) =>
    expect(browser.takeComplaints().filter((text) => !pattern.test(text))).toEqual([]);

  async function signOn(page, account) {
    await click(page, 'Use single sign-on');
    await fill(page, { Account: account });
    await click(page, 'Continue');
  }

  test('single sign-on returns a subscriber to their page, where they make and revoke a key', async () => {
    provider.put('client', ['clients'], { name: 'A client' });
    const page = await browser.newPage();
    await page.goto('/account');
    await page.getByText('Use single sign-on').waitFor();
    await expectUsable(page);
    await signOn(page, 'client');
    await click(page, 'Make a key');
    expect(page.url()).toBe(`${platform.url}/account`);
    await click(page.getByRole('dialog'), 'Make a key');
    const holder = new Client(platform.url, await page.locator('.notice code').innerText());
    expect(await holder.get('/v1/session')).toMatchObject({
      name: 'A client',
      roles: ['subscriber'],
    });
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await expectUsable(page);

    await click(page, 'Revoke');
    await click(page.getByRole('dialog'), 'Revoke');
    await see(page, 'The key is revoked.');
    expect(await statusOf(holder)).toBe(401);
    expectComplaintsOnlyOf(new RegExp(`^loaded ${provider.issuer}/`));
  });

  longTest('a refused single sign-on says why', async () => {
    provider.put('guest', ['canteen']);
    const page = await browser.newPage(PHONE);
    await page.goto('/');
    await signOn(page, 'guest');
    await see(page, 'gives you no role here');
    await expectUsable(page);
    expectComplaintsOnlyOf(new RegExp(`^loaded ${provider.issuer}/|403`));
  });

  test('an invited member sets a password and the codes that their role requires', async () => {
    const { email } = await platform.user('committee', { entitlements: ['ABSENT'] });
    const admin = await browser.signIn(
      await platform.user('admin', { password: PASSWORD }),
      '/admin/users',
    );
    await see(admin, `${email}: There is no index ABSENT`);
    await see(admin, 'The platform has no encryption key');
    await click(admin.getByRole('row').filter({ hasText: email }), 'Invite');
    await click(admin, 'Make the link');
    const link = await admin.locator('.notice code').innerText();
    await expectUsable(admin);

    const page = await browser.newPage({ ...PHONE, colorScheme: 'dark' });
    await page.goto(link);
    await fill(page, { 'New password': PASSWORD, 'Repeat it': PASSWORD });
    await expectUsable(page);
    await click(page, 'Set password');
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await fill(page, { Email: email, Password: PASSWORD });
    await click(page, 'Sign in');
    await fill(page, { 'Your password': PASSWORD });
    await click(page, 'Continue');
    const secret = await page.locator('code').innerText();
    await fill(page, { 'The code that the app shows': codeAt(platform.clock, secret) });
    await expectUsable(page);
    await click(page, 'Turn codes on');
    const [recoveryCode] = (await page.locator('pre').innerText()).split('\n');
    await click(page, 'I have saved them');
    await page.locator('#content').waitFor();

    await page.context().clearCookies();
    await page.goto('/account');
    await fill(page, { Email: email, Password: PASSWORD });
    await click(page, 'Sign in');
    await fill(page, { 'One-time code': recoveryCode });
    await click(page, 'Sign in');
    await see(page, 'You have 9 recovery codes left');
    await expectUsable(page);

    await page.goto(link);
    await see(page, 'This link is used, replaced or expired');
    expectComplaintsOnlyOf(/401|404/);
  });

  longTest(
    'an operator turns codes on, replaces the recovery codes, and turns them off',
    async () => {
      const page = await browser.signIn(
        await platform.user('operator', { password: PASSWORD }),
        '/account',
      );
      const dialog = page.getByRole('dialog');
      const firstCodeIn = async (scope) => (await scope.locator('pre').innerText()).split('\n')[0];
      await click(page, 'Set up');
      await fill(page, { 'Your password': PASSWORD });
      await click(page, 'Continue');
      const secret = await page.locator('code').innerText();
      await fill(page, { 'The code that the app shows': codeAt(platform.clock, secret) });
      await click(page, 'Turn codes on');
      const first = await firstCodeIn(page);
      await expectUsable(page);
      await click(page, 'I have saved them');

      await click(page, 'New recovery codes');
      await fill(dialog, { 'Your password': PASSWORD, 'One-time code': first });
      await click(dialog, 'Replace them');
      const second = await firstCodeIn(dialog);
      await click(dialog, 'I have saved them');
      await dialog.waitFor({ state: 'hidden' });
      await click(page, 'Turn off');
      await fill(dialog, { 'Your password': PASSWORD, 'One-time code': second });
      await click(dialog, 'Turn off');
      await see(page, 'Your password alone signs you in');
    },
  );

  longTest('an auditor reads the users, keys and settings, with nothing to press', async () => {
    const auditor = await platform.user('auditor', { password: PASSWORD });
    const page = await browser.signIn(auditor, '/admin');
    // A column's heading only sorts.
    const buttons = page.locator('#content').getByRole('button').and(page.locator(':not(thead *)'));
    await rowOf(page, 'Users', auditor.email);
    expect(await buttons.count()).toBe(0);
    await follow(page, 'API keys');
    await rowOf(page, 'API keys', auditor.email);
    expect(await buttons.count()).toBe(0);
    await follow(page, 'Security');
    await see(page, 'Required of committee');
    await expectUsable(page);
  });

  // This turns dual control on, so it comes last.
  longTest('under dual control, two admins each pass on one part of a link', async () => {
    const user = await platform.user('operator');
    const maker = await platform.user(['admin', 'operator'], { password: PASSWORD });
    const signer = await platform.user(['admin', 'operator'], { password: PASSWORD });
    await maker.call('PUT', '/v1/settings/dual-control', { enabled: true });
    const { signOff } = await maker.post(`/v1/users/${user.id}/links`, {});
    await signer.post(`/v1/sign-offs/${signOff}/decision`, { decision: 'approve' });
    async function collect(admin, button, options) {
      const page = await browser.signIn(admin, '/admin/users', options);
      await click(page, button);
      await click(page.getByRole('dialog'), button);
      const part = await page.locator('.notice code').innerText();
      await expectUsable(page);
      return part;
    }
    const link = await collect(maker, 'Get the link', {});
    const code = await collect(signer, 'Get the code', PHONE);

    const page = await browser.newPage();
    await page.goto(link);
    await fill(page, { Code: code, 'New password': PASSWORD, 'Repeat it': PASSWORD });
    await click(page, 'Set password');
    await see(page, 'Your password is set.');
  });
});
