import { sideBySide } from '../harness/side-by-side'
import type { Suite } from '../harness/suite'

export const suite: Suite = sideBySide({
  engines: ['eddydb', 'loop'],
  cases: ['writes', 'readers', 'summaries', 'queries', 'ranges', 'commits'],
  worker: new URL('./worker.ts', import.meta.url),
  title: ({ size, data }) => `Kinds of write, and hard cases: ${size.toLocaleString('en')} ${data}`,
  notes: ['Times are medians. "loop" is a hand-written loop over an array of objects.'],
})
