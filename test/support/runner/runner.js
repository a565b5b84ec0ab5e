// jest-light-runner 0.7 answers one worker's request for its settings on a channel that all workers share.
// A worker that is not listening yet loses its answer, and waits for ever. Version 0.8.3 gives each file
// its own channel, as this does, and needs Node 22.
import LightRunner from 'jest-light-runner/child-process';

function channelTo(workerData) {
  let send;
  return {
    onMessage: (listener) => (send = listener),
    postMessage(message) {
      if (message !== 'jest-light-runner-get-worker-data') return;
      send({ type: 'jest-light-runner-worker-data', workerData });
    },
  };
}

export default class Runner extends LightRunner {
  _runTest(test) {
    const { config: projectConfig } = test.context;
    const pool = this._testRunners.get(projectConfig)?.pool;
    // The first file makes the pool, and so has the shared channel to itself.
    if (!pool || this._runtime !== 'child_process') return super._runTest(test);
    const workerData = { globalConfig: this._globalConfig, projectConfig, runtime: this._runtime };
    return pool.run(test.path, { channel: channelTo(workerData) });
  }
}
