import type { Suite } from './harness/suite'

/** Loaded on demand, so that a run imports only the suite that it measures. */
export const suites: Record<string, () => Promise<{ suite: Suite }>> = {
  memory: () => import('./memory/suite'),
}
