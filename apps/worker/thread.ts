// The worker of `indexdesk start`. On a thread of its own, no calculation can hold up the API.
import { parentPort, workerData } from 'node:worker_threads';
import { Clock, Config, type Environment } from '#platform';
import { createContext } from './context.js';
import { Worker } from './worker.js';

const config = new Config(workerData as Environment);
const app = await createContext(config, new Clock());
const stop = await app.get(Worker).start();

parentPort?.once('message', () => {
  void stop()
    .then(() => app.close())
    .finally(() => process.exit());
});
