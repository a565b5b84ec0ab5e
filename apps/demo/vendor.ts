import fs from 'node:fs/promises';
import path from 'node:path';
import type { INestApplicationContext } from '@nestjs/common';
import { Config } from '#platform';
import { type SimulatedFile, textOf } from '#simulation';
import { Poller, SourceFiles, Sources } from '#sources';
import { required } from '#values';
import { PEOPLE } from './people.js';
import { approve } from './sign-offs.js';

type App = INestApplicationContext;

const FOLDER = 'vendor';

export async function addSource(app: App): Promise<void> {
  if (await vendorOf(app)) return;
  await app.get(Sources).create(PEOPLE.admin.email, {
    name: 'Simulated vendor',
    type: 'folder',
    path: FOLDER,
    pattern: '*.csv',
    everySeconds: 10,
    // Each file is written under another name, and renamed when it is whole.
    settleSeconds: 0,
  });
}

/** Puts files in the vendor's folder, and polls it. False if the demo has no such source. */
export async function sendThroughSource(app: App, files: readonly SimulatedFile[]) {
  const source = await vendorOf(app);
  if (!source) return false;
  const folder = await vendorFolder(app);
  for (const file of files) {
    const target = path.join(folder, file.name);
    await fs.writeFile(`${target}.part`, textOf(file));
    await fs.rename(`${target}.part`, target);
    await app.get(Poller).poll(source.id);
    await approveVendorFiles(app);
  }
  return true;
}

/** Splits, share counts and weights need a sign-off. The simulation gives it, but not to a visitor's file. */
export async function approveVendorFiles(app: App): Promise<void> {
  const { items } = await app.get(SourceFiles).list({ status: 'sign-off' });
  for (const { name, signOff } of items.toReversed()) {
    if (signOff !== null && name.startsWith('simulated-')) await approve(app, signOff);
  }
}

async function vendorOf(app: App) {
  await vendorFolder(app);
  const { items } = await app.get(Sources).list();
  return items.find((source) => source.type === 'folder' && source.path === FOLDER);
}

async function vendorFolder(app: App): Promise<string> {
  const exchange = required(app.get(Config).exchangeFolder, "the demo's exchange folder");
  const folder = path.join(exchange, FOLDER);
  await fs.mkdir(folder, { recursive: true });
  return folder;
}
