import { defineProject } from 'vitest/config'

// The limits are for a busy machine: the tests wait on conditions, and end as soon as those hold. A poll gives
// up before the 60 seconds that `npm test` allows a test, so that it can say what differed.
export default defineProject({
  test: { testTimeout: 180_000, hookTimeout: 180_000, expect: { poll: { timeout: 45_000, interval: 20 } } },
})
