import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

function project(name, minutes) {
  const timeout = minutes * MINUTE;
  return {
    test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: timeout, hookTimeout: timeout },
  };
}

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    maxWorkers: '100%',
    projects: [project('unit', 2), project('e2e', 10), project('corpus', 30), project('million', 60)],
  },
});
