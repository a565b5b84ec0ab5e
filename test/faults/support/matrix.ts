import { folderWith } from '../../support/cli.js';
import { Desk } from './desk.js';
import { FAULTS } from './faults.js';
import { closeGate } from './gate.js';
import { IS_LONG } from '../../support/long.js';
import { diceOf, SEED } from './plan.js';
import { Site } from './site.js';

const TIMEOUT_MS = 300_000;

/**
 * The file that sets each kind of work going, and the tables at which it can be caught: one that it
 * writes early, and one that it writes last, holding the ledger's lock.
 */
const WORK = {
  'an import': { file: (desk) => desk.nextDay(), tables: ['observations', 'audit_entries'] },
  "a day's cycle": { file: (desk) => desk.nextDay(), tables: ['levels', 'feed_events'] },
  'a restatement': { file: (desk) => desk.correction(), tables: ['levels', 'feed_events'] },
};
export const [IMPORT, CYCLE, RESTATEMENT] = Object.keys(WORK);

/**
 * Takes one site through `faults`, which gives for each the kinds of work that the short form may
 * choose from. The long form deals each fault during each kind. The seed chooses the table.
 */
export function testFaults(start, faults) {
  const dice = diceOf(SEED);
  const cases = Object.entries(faults).flatMap(([fault, choices]) => {
    const during = (work) => WORK[work].tables.map((table) => [fault, work, table]);
    if (IS_LONG) return Object.keys(WORK).map((work) => dice.pick(during(work)));
    return choices.length > 0 ? [dice.pick(choices.flatMap(during))] : [];
  });
  const site = new Site(folderWith());
  const desk = new Desk(site, dice);

  beforeAll(async () => {
    await start(site);
    await desk.open();
    for (let day = 0; day < 2; day++) await desk.deliver(desk.nextDay());
    await desk.untilSettled();
  }, TIMEOUT_MS);

  afterAll(async () => {
    await site.stop();
    desk.receiver?.stop();
  });

  // The cases share the site, so one that fails leaves nothing to learn from the rest.
  let hasFailed = false;
  const inTurn =
    (run) =>
    async (...args) => {
      if (hasFailed) throw new Error('Not run, because an earlier case failed');
      hasFailed = true;
      await run(...args).catch((error) => {
        console.error(`Seed ${SEED}. The last warnings of each process:\n${site.warnings()}`);
        throw error;
      });
      hasFailed = false;
    };

  test.each(cases)(
    '%s during %s, at %s',
    inTurn(async (fault, work, table) => {
      await deal(desk, fault, work, table);
      await desk.expectSound();
      expect(await site.verifyHere()).toMatchObject({ intact: true, differences: [] });
      if (IS_LONG) process.stdout.write(`Survived: ${fault} during ${work}, at ${table}\n`);
    }),
    TIMEOUT_MS,
  );

  test(
    'in the end the receivers have every event, all verifies, and SIGTERM stops each process',
    inTurn(async () => {
      await desk.deliver(desk.nextDay());
      await desk.untilSettled();
      for (const path of Object.keys(desk.webhooks)) await desk.untilDelivered(path);
      await desk.expectSound();
      expect(await site.verify()).toMatchObject({ code: 0 });
      await site.redis?.stop();
      expect(new Set(await site.stop())).toEqual(new Set([0]));
    }),
    TIMEOUT_MS,
  );
}

async function deal(desk, fault, work, table) {
  const { site } = desk;
  const gate = await closeGate(site, table);
  try {
    const file = WORK[work].file(desk);
    const sending = work === IMPORT ? desk.send(file) : desk.deliver(file).then(() => true);
    let isAcknowledged = work !== IMPORT && (await sending);
    const caught = await gate.caught();
    const finish = async () => {
      await gate.open();
      const isStillServed = site.running.has(caught);
      if (!isAcknowledged && !(isStillServed && (await sending))) await desk.deliver(file);
      isAcknowledged = true;
      await desk.untilSettled();
    };
    await FAULTS[fault]({ site, desk, gate, caught, file, sending, finish });
    await gate.open();
    await sending;
    await finish();
  } finally {
    await gate.open();
  }
}
