import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/platform.js';
import { differences, EVENING, motion, startDesk, vote } from './support.js';

let desk, first, second, third;
beforeAll(async () => {
  desk = await startDesk();
  [first, second, third] = desk.members;
  await desk.api.import('zero.csv', ZERO_RATE);
  await desk.api.import('instruments.csv', ZERO_INSTRUMENT);
});
beforeEach(() => desk.clock.set(EVENING));
afterEach(() => desk.retire(['V']));
afterAll(() => desk.stop());

const priceOf = (id, price = '45', date = '2024-06-06') => ({ date, symbol: `${id}.BBB`, price });
const statusOf = async (answer) => (await answer).status;

describe('a vote', () => {
  beforeAll(() => desk.basket('V'));

  test('is for members alone, once each, and never for the proposer or an admin', async () => {
    const proposal = await first.post('/v1/proposals', motion('expert-price', 'V', priceOf('V')));
    expect(proposal).toMatchObject({ committee: 'default', quorum: 2, canVote: false });
    for (const outsider of [first, desk.api, desk.operator]) {
      expect(await statusOf(vote(outsider, proposal))).toBe(403);
    }
    const once = await vote(second, proposal);
    expect(once.body).toMatchObject({ status: 'open', approvals: 1, awaiting: [third.email] });
    expect(await statusOf(vote(second, proposal))).toBe(409);
    expect(await statusOf(vote(second, proposal, 'reject'))).toBe(409);
    expect(await desk.announcements('V')).toEqual([]);
    // Everyone has now voted, and two approvals cannot be had.
    expect((await vote(third, proposal, 'reject')).body.status).toBe('rejected');
    expect(await desk.sql(`SELECT FROM rulings WHERE index = 'V'`)).toEqual([]);
  });

  test('of two against rejects, and a proposer alone withdraws', async () => {
    const rejected = await desk.propose('expert-price', 'V', priceOf('V'));
    await vote(first, rejected, 'reject');
    expect((await vote(second, rejected, 'reject')).body.status).toBe('rejected');

    const proposal = await desk.propose('expert-price', 'V', priceOf('V'));
    const withdraw = (user) => user.request('POST', `/v1/proposals/${proposal.id}/withdraw`);
    expect(await statusOf(withdraw(desk.api))).toBe(403);
    expect((await withdraw(desk.operator)).body.status).toBe('withdrawn');
    expect(await statusOf(vote(first, proposal))).toBe(409);
    expect((await first.get('/v1/proposals?status=open&index=V')).items).toEqual([]);
  });

  test('applies the decision once when all vote at once, and tells subscribers no more', async () => {
    const secrets = { rationale: 'SECRET rationale', title: 'SECRET title' };
    const proposal = await desk.propose('expert-price', 'V', priceOf('V'), secrets);
    const votes = desk.members.map((each) =>
      vote(each, proposal, 'approve', { comment: 'SECRET' }),
    );
    expect((await Promise.all(votes.map(statusOf))).sort()).toEqual([201, 201, 409]);
    expect((await desk.announcements('V')).map(({ data }) => data.text)).toEqual([
      'The index uses 45 as the close of V.BBB on 2024-06-06.',
    ]);

    await desk.prices('V', { '2024-06-06': [104] });
    desk.clock.set('2024-06-06T22:00:00Z');
    await desk.api.run('V', '2024-06-06');
    const subscriber = await desk.user('subscriber', { entitlements: ['*'] });
    const seen = [
      await subscriber.get('/v1/feed?index=V'),
      await subscriber.request('GET', '/v1/indices/V/levels/2024-06-06/explain'),
      await desk.sql(`SELECT * FROM batches WHERE kind = 'decision'`),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/SECRET|committee\d@/);
    for (const path of ['proposals', `proposals/${proposal.id}`, 'committees', 'reviews']) {
      expect(await statusOf(subscriber.request('GET', `/v1/${path}`))).toBe(403);
    }
  });

  test("cannot be changed afterwards, even by the database's owner", async () => {
    const proposal = await desk.propose('market-disruption', 'V', { date: '2024-06-10' });
    await vote(first, proposal);
    for (const statement of [
      `UPDATE votes SET decision = 'reject'`,
      'DELETE FROM proposal_previews',
      `UPDATE proposals SET quorum = 1 WHERE id = ${proposal.id}`,
      `UPDATE proposals SET terms = '{}' WHERE id = ${proposal.id}`,
    ]) {
      await expect(desk.sql(statement)).rejects.toMatchObject({ code: '23001' });
    }
  });
});

test('a change of committee sways no vote in progress', async () => {
  await desk.basket('C');
  await desk.basket('C2');
  const set = (settings) =>
    desk.api.request('PUT', '/v1/committees/equity', { name: 'Equity', quorum: 2, ...settings });
  expect(await statusOf(set({ quorum: 0 }))).toBe(422);
  expect((await set({ members: [first.email] })).body.detail).toMatch(/cannot make a quorum of 2/);
  expect((await set({ members: [desk.operator.email] })).body.detail).toMatch(/committee role/);
  await set({ members: [first.email, second.email], indices: ['C'] });
  const both = await desk.tryToPropose('cessation', ['C', 'C2'], { date: '2024-06-28' });
  expect(both.body.detail).toMatch(/different committees \(C: equity, C2: default\)/);

  const proposal = await desk.propose('cessation', 'C', { date: '2024-06-28' });
  await set({ quorum: 1, members: [third.email] });
  expect(await statusOf(vote(third, proposal))).toBe(403);
  expect((await vote(first, proposal)).body).toMatchObject({ status: 'open', quorum: 2 });
  expect((await vote(second, proposal)).body.status).toBe('approved');

  // Its only member cannot vote on a proposal of their own, so a new member must be able to.
  const own = await third.post('/v1/proposals', motion('expert-price', 'C', priceOf('C')));
  await set({ quorum: 1, members: [third.email, first.email] });
  expect((await vote(first, own)).body.status).toBe('approved');
});

test('an admin who seats themselves has no vote on what is already open', async () => {
  await desk.basket('A');
  const byRole = await desk.user('admin');
  const bySeat = await desk.user(['admin', 'committee']);
  const setMembers = (admin, ...members) =>
    admin.call('PUT', '/v1/committees/small', {
      name: 'Small',
      quorum: 1,
      indices: ['A'],
      members: members.map(({ email }) => email),
    });
  const general = await desk.propose('cessation', 'A', { date: '2024-06-28' });
  await byRole.call('PATCH', `/v1/users/${byRole.id}`, { roles: ['admin', 'committee'] });
  expect(await statusOf(vote(byRole, general))).toBe(403);
  await byRole.call('PATCH', `/v1/users/${byRole.id}`, { roles: ['committee'] });
  expect(await statusOf(vote(byRole, general))).toBe(403);
  const later = await desk.propose('cessation', 'A', { date: '2024-06-27' });
  expect(await statusOf(vote(byRole, later))).toBe(201);

  // Its one member cannot vote, so the seat would otherwise go to whoever is added.
  await setMembers(desk.api, first);
  const own = await first.post('/v1/proposals', motion('expert-price', 'A', priceOf('A')));
  await setMembers(bySeat, first, bySeat);
  expect(await statusOf(vote(bySeat, own))).toBe(403);
  for (const { id } of [byRole, bySeat]) {
    await desk.api.call('PATCH', `/v1/users/${id}`, { disabled: true });
  }
});

test('a vote shows who issued the key or the password that cast it, and when', async () => {
  await desk.basket('K');
  const proposal = await desk.propose('cessation', 'K', { date: '2024-06-28' });
  const admin = await desk.user('admin');
  const password = 'set by the admin';
  desk.clock.set('2024-06-05T23:00:00Z');
  const { key } = await admin.post('/v1/api-keys', { userId: first.id });
  await admin.call('PATCH', `/v1/users/${second.id}`, { password });
  await vote(new Client(desk.url, key), proposal);
  const browser = new Client(desk.url);
  const session = await browser.request('POST', '/v1/session', { email: second.email, password });
  const { votes } = await browser.post(
    `/v1/proposals/${proposal.id}/votes`,
    { decision: 'reject' },
    {
      Cookie: session.headers.get('Set-Cookie').split(';')[0],
      'X-CSRF-Token': session.body.csrfToken,
    },
  );
  const issued = { issuedBy: admin.email, issuedAt: expect.stringMatching(/^2024-06-05T23:00/) };
  expect(votes.map(({ credential }) => credential)).toEqual([
    { kind: 'key', ...issued },
    { kind: 'password', ...issued },
  ]);
});

describe('changed inputs', () => {
  test('leave the votes standing while the impact is much the same', async () => {
    await desk.basket('S');
    const proposal = await desk.propose('expert-price', 'S', priceOf('S', '45', '2024-06-07'));
    await vote(first, proposal);
    await desk.api.import('other.csv', csv('date,symbol,close', '2024-06-05,OTHER,1'));
    await desk.prices('S', { '2024-06-06': [105, 49.2] });
    desk.clock.set('2024-06-06T22:00:00Z');
    expect(await desk.api.run('S', '2024-06-06')).toMatchObject({ status: 'succeeded' });
    const { body } = await vote(second, proposal);
    expect(body).toMatchObject({ status: 'approved', assessment: 1 });
    // 525 + 492, and 525 + 450
    expect(differences(body.preview.indices[0])).toEqual({ '2024-06-07': ['1017.00', '975.00'] });
  });

  test('void them when it is not, and refuse the vote that finds it out', async () => {
    await desk.basket('M');
    const proposal = await desk.propose('expert-price', 'M', priceOf('M'));
    await vote(first, proposal);
    await desk.prices('M', { '2024-06-06': [104, 46] });
    const { status, body } = await vote(second, proposal);
    // 970 / 980, where it was 970 / 1010, each rounded away from zero.
    expect([status, body.detail]).toEqual([
      409,
      expect.stringMatching(/-102.0409 bp, not -396.0397/),
    ]);
    const { votes, ...now } = await desk.read(proposal);
    expect(now).toMatchObject({ status: 'open', assessment: 2, approvals: 0 });
    expect(votes).toMatchObject([{ voter: first.email, assessment: 1, counts: false }]);
    expect(await statusOf(vote(third, proposal, 'approve', { assessment: 1 }))).toBe(409);
    expect((await desk.approve(proposal)).status).toBe('approved');
    const { items } = await first.get(`/v1/proposals/${proposal.id}/previews`);
    expect(items.map(({ assessment }) => assessment)).toEqual([2, 1]);
  });

  test('that stop the calculation are found by the worker, and bar approval but not rejection', async () => {
    await desk.basket('O');
    const proposal = await desk.propose('expert-price', 'O', priceOf('O'));
    await desk.api.import('actions.csv', csv('exDate,symbol,type', '2024-06-06,O.AAA,delisting'));
    await desk.sweep();
    await eventually(async () => expect((await desk.read(proposal)).obstacle).toMatch(/delisting/));
    expect(await statusOf(vote(first, proposal))).toBe(409);
    expect(await statusOf(vote(first, proposal, 'reject'))).toBe(201);
  });
});

test('notice is counted from the decision, unless the votes waive it', async () => {
  await desk.basket('N', { governance: { noticeDays: 2 } });
  const tomorrow = await desk.tryToPropose('expert-price', 'N', priceOf('N'));
  expect([tomorrow.status, tomorrow.body.detail]).toEqual([409, expect.stringMatching(/06-07/)]);
  const friday = priceOf('N', '45', '2024-06-07');
  const proposal = await desk.propose('expert-price', 'N', friday);
  await vote(first, proposal);
  desk.clock.set('2024-06-06T14:00:00Z');
  expect((await vote(second, proposal)).body.detail).toMatch(/before 2024-06-10/);

  const noticeWaiver = 'Trading is suspended.';
  const waived = await desk.approve(
    await desk.propose('expert-price', 'N', friday, { noticeWaiver }),
  );
  expect(waived.votes).toMatchObject([{ waivesNotice: true }, { waivesNotice: true }]);
  const [{ entry }] = await desk.sql(
    `SELECT entry FROM audit_entries WHERE action = 'proposal.approved' AND subject = $1`,
    [`proposal:${waived.id}`],
  );
  expect(JSON.parse(entry).details.noticeWaived).toBe(noticeWaiver);
});

describe('published days', () => {
  const LATER = '2024-06-12T22:00:00Z';
  const reason = 'The vendor corrected it.';
  const correct = (id, closes) => desk.prices(id, closes, { reason });
  const referred = (id, expected = {}) =>
    eventually(async () => {
      const { items } = await first.get(`/v1/proposals?status=open&index=${id}`);
      expect(items).toMatchObject([{ kind: 'restatement', ...expected }]);
      return desk.read(items[0]);
    });
  const restated = (id, levels) =>
    eventually(async () => expect(await desk.api.levels(id)).toMatchObject(levels));

  test('are restated by two plain approvals, while data arrives and days are published', async () => {
    await desk.basket('R');
    await desk.api.goLive(follower('R-ER', 'R'), '2024-06-05');
    desk.clock.set(LATER);
    await correct('R', { '2024-06-04': [104] });
    const proposal = await referred('R');
    expect(proposal).toMatchObject({ proposers: [desk.operator.email], canWithdraw: false });
    expect(proposal.preview.indices.map(differences)).toEqual([
      { '2024-06-04': ['1020.00', '1030.00'] }, // 5 × 104 + 510
      { '2024-06-04': ['102.00', '103.00'] },
    ]);
    expect(await statusOf(vote(first, proposal))).toBe(201);
    await desk.prices('R', { '2024-06-06': [110, 47] });
    expect(await desk.api.run('R', '2024-06-06')).toMatchObject({ status: 'succeeded' });
    expect((await vote(second, proposal)).body.status).toBe('approved');
    await restated('R', { '2024-06-04': '1030.00', '2024-06-06': '1020.00' });
  });

  test('stand if it is rejected. A further correction voids the votes and unseats its maker', async () => {
    await desk.basket('D');
    desk.clock.set(LATER);
    await correct('D', { '2024-06-04': [104] });
    const proposal = await referred('D');
    await vote(first, proposal);
    const both = await desk.user(['operator', 'committee']);
    await both.import('fix.csv', csv('date,symbol,close', '2024-06-04,D.AAA,104.1'), { reason });
    await referred('D', { id: proposal.id, assessment: 2, approvals: 0 });
    expect(await statusOf(vote(both, proposal))).toBe(403);
    await desk.api.call('PATCH', `/v1/users/${both.id}`, { disabled: true });

    await vote(first, proposal, 'reject');
    await vote(second, proposal, 'reject');
    const { items } = await first.get('/v1/restatements?index=D');
    expect(items).toMatchObject([{ status: 'declined' }]);
    expect((await desk.api.levels('D'))['2024-06-04']).toBe('1020.00');
  });

  test('need no vote once the correction is undone', async () => {
    await desk.basket('U');
    desk.clock.set(LATER);
    await correct('U', { '2024-06-04': [104] });
    const proposal = await referred('U');
    await correct('U', { '2024-06-04': [102] });
    await eventually(async () => expect((await desk.read(proposal)).status).toBe('withdrawn'));
  });

  test('take a late extraordinary event only by a vote, which approves it too', async () => {
    await desk.priceWeighted('L');
    const late = csv('exDate,symbol,type', '2024-06-05,L.BBB,delisting');
    await desk.operator.import('actions.csv', late, { reason });
    const proposal = await referred('L');
    expect(proposal.preview.effects).toContain(
      'Approves for L the delisting of L.BBB on 2024-06-05',
    );
    await desk.approve(proposal);
    // AAA alone: 1020 × 104 / 102.
    await restated('L', { '2024-06-05': '1040.00' });
    expect(await desk.sql(`SELECT FROM rulings WHERE index = 'L'`)).toHaveLength(1);
  });

  test('are restated as previewed, whatever the threshold, by a decision about them', async () => {
    await desk.basket('P', { corrections: { thresholdBps: 500 } });
    await correct('P', { '2024-06-04': [102.2] });
    await eventually(async () => {
      const { items } = await first.get('/v1/restatements?index=P');
      expect(items).toMatchObject([{ status: 'below-threshold' }]);
    });
    const proposal = await desk.propose('expert-price', 'P', priceOf('P', '48', '2024-06-05'));
    expect(differences(proposal.preview.indices[0])).toEqual({
      '2024-06-04': ['1020.00', '1021.00'], // The small error that stood: 5 × 102.2 + 510.
      '2024-06-05': ['1010.00', '1000.00'], // 520 + 10 × 48
    });
    await desk.approve(proposal);
    await restated('P', { '2024-06-04': '1021.00', '2024-06-05': '1000.00' });

    await correct('P', { '2024-06-05': [104.2] });
    await desk.approve(await desk.propose('restatement', 'P', { date: '2024-06-05' }));
    await restated('P', { '2024-06-05': '1001.00' });
  });

  test('are restated for an error in the method', async () => {
    await desk.basket('E');
    await desk.api.goLive(follower('E-ER', 'E'), '2024-06-05');
    await desk.api.import('rate.csv', csv('date,symbol,close', '2024-06-03,HIGH,36'));
    const terms = { date: '2024-06-05', parameters: { rate: 'HIGH' } };
    await desk.approve(await desk.propose('methodology-change', 'E-ER', terms));
    // 102 × (1010 / 1020 − 0.36 / 360)
    await restated('E-ER', { '2024-06-04': '102.00', '2024-06-05': '100.90' });
  });

  test('of an index that is not named cannot be restated by the way', async () => {
    await desk.priceWeighted('H');
    await desk.priceWeighted('H2', 'H');
    const action = { type: 'special-dividend', amount: '5' };
    const terms = { event: 'other', symbol: 'H.AAA', date: '2024-06-05', action };
    const { status, body } = await desk.tryToPropose('extraordinary-event', 'H', terms);
    expect([status, body.detail]).toEqual([409, expect.stringMatching(/would restate H2/)]);
  });
});

test('a methodology review falls due, and is recorded by a member', async () => {
  await desk.basket('Q', { governance: { review: 'quarterly' } });
  const due = async () => (await first.get('/v1/reviews')).items.find(({ index }) => index === 'Q');
  expect(await due()).toMatchObject({ lastHeldOn: null, dueOn: '2024-09-05', isDue: false });
  desk.clock.set('2024-09-10T12:00:00Z');
  expect((await due()).isDue).toBe(true);
  const alerts = async () =>
    (await first.get('/v1/alerts?index=Q')).items.filter(
      ({ kind }) => kind === 'methodology-review',
    );
  await desk.sweep();
  await desk.sweep();
  expect(await alerts()).toMatchObject([{ status: 'open', date: '2024-09-05' }]);
  const record = (user, more) =>
    user.request('POST', '/v1/indices/Q/reviews', { findings: 'Still fit for purpose.', ...more });
  expect(await statusOf(record(desk.api))).toBe(403);
  expect(await statusOf(record(first, { heldOn: '2024-09-11' }))).toBe(422);
  expect(await statusOf(record(first, { proposalId: 9999 }))).toBe(422);
  expect(await statusOf(record(first, { heldOn: '2024-09-09' }))).toBe(201);
  expect(await due()).toMatchObject({
    lastHeldOn: '2024-09-09',
    dueOn: '2024-12-09',
    isDue: false,
  });
  await eventually(async () => expect(await alerts()).toMatchObject([{ status: 'resolved' }]));
  expect((await first.get('/v1/indices/Q/reviews')).items).toMatchObject([{ actor: first.email }]);
});
