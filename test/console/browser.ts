import fs from 'node:fs';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_PATH = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH || ON_PATH.find((file) => fs.existsSync(file));
const NO_BROWSER = 'No Chromium is on PATH or in CHROMIUM_PATH';

/** Only ends a wait that would hang. */
const PATIENCE_MS = 60_000;
export const PASSWORD = 'a password for tests';
export const PHONE = { viewport: { width: 390, height: 800 }, isMobile: true, hasTouch: true };

/** `describe`, if there is a browser. Without one it skips and says so, but under CI it fails. */
export function describeInBrowser(name, tests) {
  if (executablePath) return describe(name, tests);
  if (!process.env.CI) {
    process.stderr.write(`${NO_BROWSER}, so the tests of ${name} are skipped.\n`);
    return describe.skip(name, tests);
  }
  return test(name, () => {
    throw new Error(NO_BROWSER);
  });
}

export async function openBrowser(url) {
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  const complaints = [];

  async function newPage(options = {}) {
    const context = await browser.newContext({ baseURL: url, reducedMotion: 'reduce', ...options });
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(url) || complaints.push(`loaded ${request.url()}`),
    );
    return page;
  }

  return {
    newPage,
    /** A page on which the user has signed in through the form. */
    async signIn({ email }, address = '/', options = {}) {
      const page = await newPage(options);
      await page.goto(address);
      await page.getByLabel('Email').fill(email);
      await page.getByLabel('Password').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.locator('#content').waitFor();
      return page;
    },
    /** Errors since the last call. Chromium logs one for each request that the API refuses. */
    takeComplaints: () => complaints.splice(0),
    /** Closes every page. The test fails if it has left an error untaken. */
    async endTest() {
      const left = complaints.splice(0);
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(left).toEqual([]);
    },
    close: () => browser.close(),
  };
}

export const click = (scope, name, role = 'button') =>
  scope.getByRole(role, { name, exact: true }).click();
export const follow = (scope, name) => click(scope, name, 'link');
export const see = (scope, text) => scope.getByText(text).first().waitFor();

export async function fill(scope, fields) {
  for (const [label, value] of Object.entries(fields))
    await scope.getByLabel(label, { exact: true }).fill(value);
}

/** Waits for a row of a table, and gives the text of its cells. */
export async function rowOf(scope, table, text) {
  const row = scope
    .getByRole('table', { name: table, exact: true })
    .getByRole('row')
    .filter({ hasText: text })
    .first();
  await row.waitFor();
  return (await row.getByRole('cell').allInnerTexts()).map((cell) => cell.trim());
}

export function upload(scope, name, text) {
  return scope
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), follow(page, name)]);
  return fs.readFileSync(await file.path(), 'utf8');
}

/** Once it has loaded, the page has no serious accessibility violation and needs no sideways scroll. */
export async function expectUsable(page) {
  await page.waitForFunction(
    () =>
      document.querySelector('h1') &&
      !document.querySelector('[aria-label=Loading]') &&
      document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  // Notifications fade on a timer, and a half-faded one would be judged for its contrast.
  const axe = new AxeBuilder({ page }).setLegacyMode().exclude('.mantine-Notifications-root');
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  expect(serious.map(({ id, nodes }) => `${page.url()}: ${id} in ${nodes[0].html}`)).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect({ url: page.url(), width }).toEqual({ url: page.url(), width: page.viewportSize().width });
}
