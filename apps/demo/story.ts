import type { INestApplicationContext } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { LiveDays } from '#cycle';
import { ProposalReader, Proposals } from '#governance';
import { Definitions, Indices } from '#indices';
import { Imports } from '#market-data';
import { Database } from '#platform';
import { Launcher } from '#publication';
import { Restater } from '#restatement';
import { Runner, Runs } from '#runs';
import { DualControlSetting } from '#sign-offs';
import {
  pricesFile,
  simulatedCalendar,
  type SimulatedFile,
  SPONSOR_FUNDS,
  textOf,
} from '#simulation';
import type { CalendarDate } from '#values';
import { demoDefinitions } from './definitions.js';
import { filesAfter, historyFiles } from './deliveries.js';
import { PEOPLE, userFor } from './people.js';
import { askForDividend, signedOff } from './sign-offs.js';
import type { Timeline } from './timeline.js';
import { addSource, sendThroughSource } from './vendor.js';

type App = INestApplicationContext;

/** One that was cut short is taken again from its beginning, so each must bear repeating. */
export interface Step {
  /** It happens on the evening of this day. */
  readonly day: CalendarDate;
  readonly title: string;
  take(app: App): Promise<unknown>;
}

const OPERATOR = PEOPLE.operator.email;

/** Too small an error to be held, so it is published and later restated. */
const MISPRICED = { asset: SPONSOR_FUNDS.abroad, factor: 1.04 };
/** A slipped decimal point, in a fund that only one index holds. */
const HELD = { asset: SPONSOR_FUNDS.doubleGold, factor: 10 };

/** What has happened on the platform by the time that a demo first opens. */
export function storyOf(timeline: Timeline): Step[] {
  const { calculatedThrough: day, lastDay } = timeline;
  const liveDays = simulatedCalendar().businessDays(day, lastDay).slice(1);
  return [
    {
      day,
      title: 'Adding the users and a source',
      take: (app) => addUsers(app).then(() => addSource(app)),
    },
    { day, title: 'Importing simulated history', take: (app) => load(app, historyFiles(timeline)) },
    { day, title: 'Back-testing and launching the indices', take: (app) => launch(app, timeline) },
    ...liveDays.flatMap((date) => eveningOf(date, timeline)),
    { day: lastDay, title: 'Opening a proposal', take: (app) => propose(app, timeline) },
    { day: lastDay, title: 'Asking for a sign-off', take: (app) => askForDividend(app, lastDay) },
  ];
}

function eveningOf(day: CalendarDate, timeline: Timeline): Step[] {
  const { wrongPriceDay, correctionDay, lastDay } = timeline;
  const error = { [wrongPriceDay]: MISPRICED, [lastDay]: HELD }[day];
  const errors = error && new Map([[error.asset.symbol, error.factor]]);
  const publishing: Step = {
    day,
    title: `Publishing ${day}`,
    async take(app) {
      await supply(app, filesAfter(simulatedCalendar().previous(day), day, { errors }));
      await publish(app);
    },
  };
  const correcting: Step = {
    day,
    title: `Correcting a price of ${wrongPriceDay}`,
    async take(app) {
      await resend(app, MISPRICED, wrongPriceDay);
      for (const id of await liveIds(app)) await app.get(Restater).settle(id);
    },
  };
  return day === correctionDay ? [correcting, publishing] : [publishing];
}

/** The vendor sends the right close in place of the held one, whatever an operator made of that. */
export function resendHeldPrice(app: App, heldOn: CalendarDate): Promise<void> {
  return resend(app, HELD, heldOn);
}

function resend(app: App, { asset }: typeof HELD, date: CalendarDate): Promise<void> {
  const file = pricesFile({ from: date, to: date }, { assets: [asset] });
  const reason = `The simulated vendor corrected its close of ${asset.symbol} on ${date}.`;
  return load(app, [{ ...file, name: `simulated-correction-${date}.csv` }], reason);
}

/** Through the vendor's source, unless a visitor has removed it. */
export async function supply(app: App, files: readonly SimulatedFile[]): Promise<void> {
  if (await sendThroughSource(app, files)) return;
  await load(app, files, 'The simulated vendor sent its files.');
}

async function load(app: App, files: readonly SimulatedFile[], reason?: string) {
  for (const file of files) {
    const request = { name: file.name, actor: OPERATOR, reason };
    await signedOff(app, () => app.get(Imports).import(request, [Buffer.from(textOf(file))]));
  }
}

async function addUsers(app: App): Promise<void> {
  for (const person of Object.values(PEOPLE)) await userFor(app, person);
}

async function launch(app: App, timeline: Timeline): Promise<void> {
  const runs = app.get(Runs);
  const runner = app.get(Runner);
  const applied = await app.get(Definitions).apply(OPERATOR, await demoDefinitions(timeline));
  for (const { id } of applied) {
    // A variant has been launched with its parent.
    if ((await app.get(Indices).get(app.get(Database), id)).status !== 'draft') continue;
    const run = await runs.request(OPERATOR, id, timeline.calculatedThrough);
    for (const each of [...run.upstream, run, ...run.family]) await runner.execute(each.id);
    const { error } = await runs.get(run.id);
    if (error) throw new Error(`The demo could not calculate ${id}: ${error}`);
    await app.get(Launcher).launch(OPERATOR, id);
  }
  await app.get(DualControlSetting).set(PEOPLE.admin.email, true);
}

async function publish(app: App): Promise<void> {
  for (const id of await liveIds(app)) await app.get(LiveDays).catchUp(id, SYSTEM);
}

/** It is dated in the past, so its preview shows other levels, and approving it restates them. */
async function propose(app: App, { proposedFrom }: Timeline): Promise<void> {
  if ((await app.get(ProposalReader).list(OPERATOR, {})).items.length > 0) return;
  await app.get(Proposals).open(OPERATOR, {
    kind: 'methodology-change',
    indices: ['VERSA-EQUITY'],
    terms: { date: proposedFrom, parameters: { exposure: { threshold: { absolute: '0.5%' } } } },
    title: "Correct the equity sleeve's trading threshold",
    rationale:
      `In this simulated case, the threshold should have fallen from 5% to 0.5% on ${proposedFrom}, ` +
      'but the change was never entered. The sleeve has since traded too seldom. ' +
      'We propose to apply it from that day, and to restate the levels.',
  });
}

/** Upstream first. */
async function liveIds(app: App): Promise<string[]> {
  const database = app.get(Database);
  const indices = app.get(Indices);
  const live = (await indices.withStatus(database, 'live')).map(({ id }) => id);
  return (await indices.withUpstream(database, live)).map(({ id }) => id);
}
