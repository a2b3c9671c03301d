import type { Suite } from '../harness/suite'
import { sideBySide } from '../harness/side-by-side'

export const suite: Suite = sideBySide({
  engines: ['eddydb', 'bare'],
  cases: ['insert', 'text', 'near'],
  worker: new URL('./worker.ts', import.meta.url),
  title: ({ size }) => `Index types: ${size.toLocaleString('en')} documents`,
  notes: [
    'Times are medians, except for building. "bare" is MiniSearch or RBush with no database round it.',
    'Text and places always use the cities (GeoNames, CC BY 4.0), of which there are 135,233.',
    'rbush-knn measures in flat degrees, so it does less work and its answers differ.',
  ],
})
