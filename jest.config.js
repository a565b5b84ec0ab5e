import os from 'node:os';

// These start many processes or drive a browser for minutes, so they are long tests as a whole.
const LONG_FILES = [
  'console/(journeys|operators|sign-in|workbench)',
  'cycle/quarter',
  'deployment/(postgres-queue|redis)',
  'docs/tutorial',
  'faults/(cluster|limits)',
  'proof/simulation',
  'server/(crash|start)',
];

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: process.env.LONG_TESTS ? [] : LONG_FILES.map((name) => `/${name}\\.test`),
  // Jest's own runner loads NestJS and Prisma again for each file, which takes seconds. With this one,
  // the files of a worker share a process, so a test must leave no server or global change behind.
  runner: 'jest-light-runner/child-process',
  transform: {},
  setupFiles: ['<rootDir>/test/support/runner/setup.js'],
  globalSetup: '<rootDir>/test/support/runner/global-setup.js',
  globalTeardown: '<rootDir>/test/support/runner/global-teardown.js',
  // Tests spend part of their time waiting for the database, whose connections set the upper bound.
  maxWorkers: Math.min(4, os.availableParallelism() + 1),
};
