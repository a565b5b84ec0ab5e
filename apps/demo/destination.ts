import fs from 'node:fs';
import type { INestApplicationContext } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Destinations } from '#delivery';
import { Config } from '#platform';
import { required } from '#values';
import { PEOPLE, userFor } from './people.js';

/** Gives the subscriber a folder, before anything is published. */
export async function addDestination(app: INestApplicationContext): Promise<void> {
  const destinations = app.get(Destinations);
  if ((await destinations.list()).items.length > 0) return;
  const exchange = required(app.get(Config).exchangeFolder, "the demo's exchange folder");
  fs.mkdirSync(exchange, { recursive: true });
  const { email } = await userFor(app, PEOPLE.subscriber);
  await destinations.create(SYSTEM, {
    name: "The subscriber's folder (simulated data)",
    type: 'folder',
    path: 'demo-subscriber',
    formats: ['csv'],
    subscriber: email,
  });
}
