import type { INestApplicationContext } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Constituents } from '#calculation';
import { Indices } from '#indices';
import { Imports } from '#market-data';
import { Database } from '#platform';
import { Decisions, DualControl, SignOffOpened, SignOffs } from '#sign-offs';
import { simulatedCalendar } from '#simulation';
import { type CalendarDate, required } from '#values';
import { PEOPLE, userFor } from './people.js';

type App = INestApplicationContext;

const DIVIDEND_FILE = 'simulated-special-dividend.csv';

/** Does `work`. If that opens a sign-off, the simulated second operator approves it. */
export async function signedOff(app: App, work: () => Promise<unknown>): Promise<void> {
  const id = await signOffOf(work);
  if (id !== undefined) await approve(app, id);
}

export async function approve(app: App, id: number): Promise<void> {
  const user = await userFor(app, PEOPLE.secondOperator);
  const credential = { kind: 'password', issuedBy: SYSTEM, issuedAt: user.createdAt } as const;
  const decision = { decision: 'approve', comment: 'Approved by the simulation.' } as const;
  await app.get(Decisions).decide({ ...user, credential }, id, decision);
}

/** Leaves a sign-off open for the visitor: a special dividend of a member of `TOP10`. */
export async function askForDividend(app: App, lastDay: CalendarDate): Promise<void> {
  if (!(await app.get(DualControl).isOn())) return;
  const index = await app.get(Indices).get(app.get(Database), 'TOP10');
  const { holdings } = await app.get(Constituents).on(index, 'latest');
  const { symbol } = required(holdings[0], 'a member of TOP10');
  const exDate = simulatedCalendar().next(lastDay);
  const file = `symbol,exDate,type,amount\n${symbol},${exDate},special-dividend,1.50\n`;
  const reason = 'The simulated company announced it today.';
  const request = { name: DIVIDEND_FILE, actor: PEOPLE.operator.email, reason };
  await signOffOf(() => app.get(Imports).import(request, [Buffer.from(file)]));
}

/** If nobody has decided it by its day, it would hold that day back for ever. */
export async function withdrawDividend(app: App): Promise<void> {
  const maker = await userFor(app, PEOPLE.operator);
  for (const { id, request } of (await app.get(SignOffs).list({ status: 'open' })).items) {
    if (request.name !== DIVIDEND_FILE) continue;
    await app.get(Decisions).withdraw(maker, id, 'The simulated company called it off.');
  }
}

async function signOffOf(work: () => Promise<unknown>): Promise<number | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof SignOffOpened) return error.signOff;
    throw error;
  }
}
