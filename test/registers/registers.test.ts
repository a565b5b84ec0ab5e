import { unzipSync } from 'fflate';
import { sha256 } from '#platform';
import { Verifier } from '#proof';
import { startDesk, vote } from '../governance/support.js';
import { csv } from '../support/basket.js';
import { eventually } from '../support/platform.js';

// Three members and a quorum of two. It is the evening of June 5th, 2024.
let desk, api, operator, ann, bob, cy, auditor;
beforeAll(async () => {
  desk = await startDesk();
  ({ api, operator } = desk);
  [ann, bob, cy] = desk.members;
  auditor = await desk.user('auditor');
  await desk.basket('PAIR');
});
afterAll(() => desk.stop());

const REASON = { reason: 'I hold the fund' };
const recuse = (member, { id }) => member.request('POST', `/v1/proposals/${id}/recusals`, REASON);
const proposePrice = (date) =>
  desk.propose('expert-price', 'PAIR', { date, symbol: 'PAIR.AAA', price: '101.5' });
const refusal = (status, text) => ({ status, body: { detail: expect.stringContaining(text) } });

describe('a conflict of interest', () => {
  test('is declared and ended by its holder alone, and stays in the register', async () => {
    const listed = async (query) =>
      (await auditor.get(`/v1/conflicts?${query}`)).items.map(({ member }) => member);
    const { id } = await ann.post('/v1/conflicts', { description: 'Units', indices: ['PAIR'] });
    await bob.post('/v1/conflicts', { description: 'My spouse trades options' });
    expect(await listed('indices=PAIR')).toEqual([bob.email, ann.email]);
    expect(await listed('indices=OTHER')).toEqual([bob.email]);

    const end = (user) => user.request('POST', `/v1/conflicts/${id}/end`, { reason: 'Sold' });
    expect(await end(api)).toMatchObject(refusal(403, `only ${ann.email}`));
    expect(await end(ann)).toMatchObject({ status: 200, body: { status: 'ended' } });
    expect(await end(ann)).toMatchObject(refusal(409, 'already ended'));
    expect(await listed('status=active')).toEqual([bob.email]);
    expect(await listed('status=ended')).toEqual([ann.email]);
  });

  test('cannot name an index that does not exist', async () => {
    const declaration = { description: 'Units', indices: ['PIAR'] };
    expect(await ann.request('POST', '/v1/conflicts', declaration)).toMatchObject(
      refusal(422, 'there is no index PIAR'),
    );
  });
});

describe('a recusal', () => {
  test('voids the vote of the member, bars another, and leaves the quorum as it was', async () => {
    const proposal = await proposePrice('2024-06-06');
    await vote(ann, proposal);
    expect(await recuse(ann, proposal)).toMatchObject({
      status: 201,
      body: {
        quorum: 2,
        approvals: 0,
        awaiting: [bob.email, cy.email],
        votes: [{ voter: ann.email, counts: false }],
        canVote: false,
      },
    });
    expect(await ann.get(`/v1/proposals/${proposal.id}/recusals`)).toMatchObject({
      items: [{ member: ann.email, ...REASON }],
      canRecuse: false,
    });
    expect(await vote(ann, proposal)).toMatchObject(refusal(403, 'recused'));
    expect(await recuse(ann, proposal)).toMatchObject(refusal(403, 'recused'));
    expect((await vote(bob, proposal)).body.status).toBe('open');
    expect((await vote(cy, proposal)).body.status).toBe('approved');
    expect(await recuse(bob, proposal)).toMatchObject(refusal(409, 'already approved'));
  });

  test('by the last member of a split vote ends it', async () => {
    const proposal = await proposePrice('2024-06-07');
    await vote(ann, proposal);
    await vote(bob, proposal, 'reject');
    expect((await recuse(cy, proposal)).body.status).toBe('rejected');
  });

  test("from a restatement holds for those of the index's family, which one vote decides", async () => {
    const variants = [{ id: 'KIN-GTR', name: 'Gross', parameters: { returnType: 'gross' } }];
    await desk.priceWeighted('KIN', 'KIN', { variants, corrections: { windowDays: 0 } });
    await desk.prices('KIN', { '2024-06-04': [110] }, { reason: 'A correction' });
    const [first, second] = await eventually(async () => {
      const { items } = await api.get('/v1/proposals?kind=restatement');
      expect(items).toHaveLength(2);
      return items;
    });
    await recuse(ann, first);
    expect(await vote(ann, second)).toMatchObject(refusal(403, 'recused'));
    expect((await vote(bob, second)).body.status).toBe('open');
    expect((await vote(cy, second)).body.status).toBe('approved');
  });
});

describe('a complaint', () => {
  const COMPLAINT = { complainant: 'A client', subject: 'The close', text: '=It looks wrong' };
  const record = (matter) => operator.post('/v1/complaints', { ...COMPLAINT, ...matter });

  test('is assigned to someone who was not involved, who alone answers it, once', async () => {
    const { id, involved } = await record({ index: 'PAIR', date: '2024-06-04' });
    expect(involved).toContain(operator.email);
    const assign = ({ email }) =>
      api.request('POST', `/v1/complaints/${id}/assignment`, { assignee: email.toUpperCase() });
    const answered = { outcome: 'not-upheld', answer: 'The vendor confirms the close.' };
    const answer = (user) => user.request('POST', `/v1/complaints/${id}/answer`, answered);

    expect(await answer(ann)).toMatchObject(refusal(409, 'must be assigned first'));
    // The operator imported that day's closes.
    expect(await assign(operator)).toMatchObject(refusal(409, 'was involved'));
    expect(await assign(auditor)).toMatchObject(refusal(422, 'is no enabled admin'));
    expect(await assign(ann)).toMatchObject({ status: 200, body: { assignee: ann.email } });
    expect(await answer(bob)).toMatchObject(refusal(403, `assigned to ${ann.email}`));
    expect(await answer(ann)).toMatchObject({ status: 200 });
    expect(await answer(ann)).toMatchObject(refusal(409, 'already been answered'));
    expect(await assign(bob)).toMatchObject(refusal(409, 'already been answered'));
    expect((await auditor.get('/v1/complaints?status=answered')).items).toMatchObject([answered]);
  });

  test('involves those who were named, the complainant, and whoever votes afterwards', async () => {
    const proposal = await proposePrice('2024-06-10');
    const matter = { proposalId: proposal.id, involved: [ann.email], complainant: bob.email };
    const { id, involved } = await record(matter);
    expect(involved).toEqual([ann.email, bob.email, operator.email]);
    await vote(cy, proposal);
    expect(
      await api.request('POST', `/v1/complaints/${id}/assignment`, { assignee: cy.email }),
    ).toMatchObject(refusal(409, 'was involved'));
  });

  test('may be about a day that has no level', async () => {
    expect((await record({ index: 'PAIR', date: '2024-06-20' })).involved).toEqual([]);
  });

  test.each([
    [{ index: 'PIAR' }, 'there is no index PIAR'],
    [{ date: '2024-06-04' }, 'a date needs the index'],
    [{ proposalId: 999 }, 'there is no proposal 999'],
    [{ involved: ['nobody@example.com'] }, 'who is no user'],
    [{ receivedOn: '2024-07-01' }, 'in the future'],
  ])('with %j is refused', async (matter, cause) => {
    const answer = await operator.request('POST', '/v1/complaints', { ...COMPLAINT, ...matter });
    expect(answer).toMatchObject(refusal(422, cause));
  });
});

test("a reconciliation is kept with its findings and the agent's file", async () => {
  const theirs = csv('date,index,level', '2024-06-03,PAIR,1001');
  const found = await operator.post('/v1/reconciliations?name=agent.csv&toleranceBps=2', theirs);
  const summary = { name: 'agent.csv', actor: operator.email, toleranceBps: '2', breakCount: 1 };
  expect((await auditor.get('/v1/reconciliations?index=PAIR')).items).toMatchObject([summary]);
  expect((await auditor.get('/v1/reconciliations?index=KIN')).items).toEqual([]);
  expect(await auditor.get(`/v1/reconciliations/${found.id}`)).toMatchObject(found);
  expect(await auditor.get(`/v1/reconciliations/${found.id}/file`)).toBe(theirs);
});

describe("the auditor's export", () => {
  async function exported(from, to) {
    const { bytes } = await auditor.request('GET', `/v1/audit/records.zip?from=${from}&to=${to}`);
    const entries = Object.entries(unzipSync(bytes));
    const files = Object.fromEntries(
      entries.map(([name, each]) => [name, Buffer.from(each).toString()]),
    );
    const manifest = JSON.parse(files['manifest.json']);
    for (const file of manifest.files) expect(sha256(files[file.name])).toBe(file.sha256);
    const filled = manifest.files.filter(({ rows }) => rows > 0);
    return { files, rows: Object.fromEntries(filled.map(({ name, rows }) => [name, rows])) };
  }

  test('holds every kind of record, and keeps text from running as a formula', async () => {
    await ann.post('/v1/indices/PAIR/reviews', { findings: 'The rules still fit.' });
    const { files, rows } = await exported('2024-06-05', '2024-06-05');
    expect(rows).toMatchObject({
      'decisions.csv': 5,
      'votes.csv': 8,
      'recusals.csv': 4,
      'restatements.csv': 2,
      'expert-prices.csv': 1,
      'reviews.csv': 1,
      'conflicts.csv': 2,
      'complaints.csv': 3,
      'reconciliations.csv': 1,
    });
    expect(files['expert-prices.csv']).toContain('\nPAIR,2024-06-06,PAIR.AAA,101.5,false,');
    expect(files['complaints.csv']).toContain(",'=It looks wrong,");
  });

  test('of a later period holds what happened in it, and what was still open', async () => {
    await desk.basket('JUMP', { publication: { maxMove: '1%' } });
    await desk.basket('LATE');
    desk.clock.set('2024-06-06T22:00:00Z');
    await desk.prices('JUMP', { '2024-06-06': [110, 49] });
    await desk.prices('LATE', { '2024-06-06': [103] });
    await desk.sweep();
    const day = { date: '2024-06-06', reason: 'Checked with the exchange' };
    await eventually(() => operator.post('/v1/indices/JUMP/level-releases', day));
    await eventually(() => operator.post('/v1/indices/LATE/carries', day));
    await operator.import('types.csv', csv('symbol,type', 'KIN.AAA,common'));
    await desk.prices('KIN', { '2024-06-06': [1000] });
    const [held] = (await api.get('/v1/held-values')).items;
    await operator.post(`/v1/held-values/${held.id}/release`, { reason: 'A takeover' });

    const { files, rows } = await exported('2024-06-06', '2024-06-30');
    expect(rows).toEqual({
      'decisions.csv': 1,
      'votes.csv': 1,
      'carries.csv': 1,
      'level-releases.csv': 1,
      'price-releases.csv': 1,
      'conflicts.csv': 1,
      'complaints.csv': 2,
      'signed-heads.csv': 1,
    });
    expect(files['price-releases.csv']).toContain(`,released,${operator.email},A takeover,`);
    expect((await exported('2024-01-01', '2024-06-04')).rows).toEqual({});
  });

  test('refuses a period that ends before it begins', async () => {
    const path = '/v1/audit/records.zip?from=2024-06-06&to=2024-06-05';
    expect(await auditor.request('GET', path)).toMatchObject(
      refusal(422, 'from must not be after'),
    );
  });
});

test('all of it verifies', async () => {
  expect(await desk.app.get(Verifier).verify()).toMatchObject({ differences: [] });
});
