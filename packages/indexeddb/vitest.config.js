import { defineProject } from 'vitest/config'

// The limits are for a busy machine: the tests wait on conditions, and end as soon as those hold.
export default defineProject({
  test: { testTimeout: 180_000, hookTimeout: 180_000, expect: { poll: { timeout: 60_000, interval: 20 } } },
})
