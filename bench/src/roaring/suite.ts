import type { Suite } from '../harness/suite'
import { sideBySide } from '../harness/side-by-side'

export const suite: Suite = sideBySide({
  engines: ['roaring', 'bitmap'],
  cases: ['large', 'huge'],
  worker: new URL('./worker.ts', import.meta.url),
  title: () => "Roaring beside core's bitmap index",
  notes: [
    'The cases hold 10 and 50 times --size documents. At the default size a process needs about 3 GB.',
    "Times are medians, except for building. Memory is that of the indexes alone, WebAssembly's heap included.",
  ],
})
