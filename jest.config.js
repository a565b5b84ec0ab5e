import os from 'node:os';
import { LAYERS } from './scripts/layers.js';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '@swc/jest' },
  moduleNameMapper: {
    [`^#(${LAYERS.join('|')})$`]: '<rootDir>/libs/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  testTimeout: 120_000,
  // Tests mostly wait for the database, whose connections set the upper bound.
  maxWorkers: Math.min(4, os.availableParallelism()),
  workerIdleMemoryLimit: '1500MB',
};
