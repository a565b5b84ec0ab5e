import os from 'node:os';

// `npm test` has eight minutes on two cores, so these files are long tests as a whole.
const LONG_FILES = [
  'access/(encryption|one-time-codes)',
  'cli/operations',
  'console/(corrections|journeys|operators|sign-in|workbench)',
  'cycle/quarter',
  'deployment/(postgres-queue|redis)',
  'docs/tutorial',
  'faults/(cluster|embedded|fuzz|limits)',
  'formats/properties',
  'governance/(decisions|rule-books)',
  'proof/(evidence|simulation)',
  'restatement/facts',
  'server/(crash|start)',
  'sign-offs/(administration|together)',
  'sources/second-source',
];

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: process.env.LONG_TESTS ? [] : LONG_FILES.map((name) => `/${name}\\.test`),
  // Jest's own runner loads NestJS and Prisma again for each file, which takes seconds. With this one,
  // the files of a worker share a process, so a test must leave no server or global change behind.
  runner: '<rootDir>/test/support/runner/runner.js',
  transform: {},
  setupFiles: ['<rootDir>/test/support/runner/setup.js'],
  globalSetup: '<rootDir>/test/support/runner/global-setup.js',
  globalTeardown: '<rootDir>/test/support/runner/global-teardown.js',
  // Tests spend part of their time waiting for the database, whose connections set the upper bound.
  maxWorkers: Math.min(4, os.availableParallelism() + 1),
};
