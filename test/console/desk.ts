import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';
import { openBrowser, PASSWORD } from './browser.js';

/** A platform on June 6, 2024, with a user for each role, and a browser. */
export async function openDesk(env = {}) {
  const platform = await startPlatform({
    now: '2024-06-06T12:00:00Z',
    env: { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true', ...env },
  });
  const user = (role) => platform.user(role, { password: PASSWORD });
  const operator = await user('operator');
  const admin = await user('admin');
  const members = [await user('committee'), await user('committee')];
  const browser = await openBrowser(platform.url);

  /** A live copy of the basket on funds of its own, `ID_A` and `ID_B`, published through June 5. */
  async function liveBasket(id, settings = {}) {
    const own = (file) => file.replaceAll('AAA', `${id}_A`).replaceAll('BBB', `${id}_B`);
    await platform.api.import('weights.csv', own(weightsFile(id)));
    await platform.api.import('closes.csv', own(pricesFile(CLOSES)));
    await platform.api.goLive({ ...BASKET, id, ...settings }, '2024-06-05');
  }

  return { platform, browser, operator, admin, members, liveBasket };
}
