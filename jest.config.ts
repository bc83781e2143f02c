/** @jest-config-loader-options {"transpileOnly": true, "ignoreDiagnostics": [5107]} */
import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/examples'],
  testMatch: ['**/src/**/*.spec.ts'],
  // These start several applications or workers and kill them, which takes too long for the quick run.
  testPathIgnorePatterns: ['/node_modules/', ...(process.env.FULL_TESTS ? [] : ['\\.e2e\\.spec\\.ts$'])],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.base.json', diagnostics: { ignoreCodes: [151002] } }],
  },
  moduleNameMapper: {
    '^opera-steps$': '<rootDir>/packages/core/src',
    '^opera-steps/testing/setup$': '<rootDir>/packages/testing/src/setup',
    '^opera-steps/(\\w+)$': '<rootDir>/packages/$1/src',
  },
  resolver: '<rootDir>/packages/tooling/test-setup/jest-resolver.cjs',
  testEnvironment: '<rootDir>/packages/tooling/test-setup/jest-environment.mjs',
  globalSetup: '<rootDir>/packages/tooling/test-setup/jest-setup.mjs',
  globalTeardown: '<rootDir>/packages/tooling/test-setup/jest-teardown.mjs',
  setupFilesAfterEnv: ['<rootDir>/packages/tooling/test-setup/jest-each-file.ts'],
  // Jest would use one worker on two cores. There is one to spare, because many tests wait for a server.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  // A worker with no handle left open still takes seconds to free its heap and WebAssembly, and jest calls that a leak.
  workerGracefulExitTimeout: 15_000,
  testTimeout: 60_000,
};

export default config;
