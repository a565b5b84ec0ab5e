import { Controller, Module, Post } from '@nestjs/common';
import { Config, Database } from '#platform';
import { createApi } from '../../apps/api/api.js';
import { Allow, NeedsSignOff, Sends } from '../../apps/api/http/index.js';
import { Client } from '../support/client.js';
import { opened, startSigningDesk } from './support.js';

let desk, app, admin;

/** Two routes by a careless author: one says nothing, and the other writes with no audit entry. */
class Careless {
  unmarked() {
    return {};
  }

  unaudited() {
    return app.get(Database).transaction((tx) => tx.query('INSERT INTO notes VALUES (1)'));
  }
}
class CarelessModule {}

function route(name, ...decorators) {
  const descriptor = Object.getOwnPropertyDescriptor(Careless.prototype, name);
  for (const decorate of [Post(name), Allow('admin'), ...decorators]) {
    decorate(Careless.prototype, name, descriptor);
  }
}

beforeAll(async () => {
  route('unmarked');
  route('unaudited', NeedsSignOff('admin'), Sends('Write a note'));
  Controller('careless')(Careless);
  Module({ controllers: [Careless] })(CarelessModule);
  desk = await startSigningDesk();
  await desk.sql('CREATE TABLE notes (id int)');
  app = await createApi(desk.app.get(Config), desk.clock, [CarelessModule]);
  await app.listen(0, '127.0.0.1');
  admin = new Client(await app.getUrl(), desk.admins[0].key);
});
afterAll(async () => {
  app.getHttpServer().closeAllConnections();
  await app.close();
  await desk.stop();
});

test('a route that has not said what it needs is closed while dual control is on', async () => {
  expect((await admin.request('POST', '/careless/unmarked')).status).toBe(201);
  await desk.turnOn();
  expect((await admin.request('POST', '/careless/unmarked')).status).toBe(403);
});

test('a change that needs a sign-off cannot commit by leaving out its audit entry', async () => {
  await desk.turnOn();
  await opened(admin.request('POST', '/careless/unaudited'));
  expect(await desk.sql('SELECT * FROM notes')).toEqual([]);
});
