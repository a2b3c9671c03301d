import { expect, it } from 'vitest'
import { compare } from './suite'
import { formatReport } from './table'

it('sets the subject against the best peer and judges each kind of target', () => {
  const figures = {
    ours: { value: 0.002, samples: 3 },
    slow: { value: 1500, samples: 3 },
    fast: { value: 0.01, samples: 3 },
  }
  const targets = { A: { ratio: 4 }, B: { ratio: 6 }, C: { ratio: 6, over: 'slow' }, D: { atMost: 0.001 } }
  const text = formatReport({
    title: 'Title',
    subject: 'ours',
    engines: ['ours', 'slow', 'fast', 'crashed'],
    rows: [{ name: 'find', title: 'Find', unit: 'ms', figures, targets, comparison: compare(figures, 'ours') }],
    notes: [],
    failures: [],
  })
  expect(text.replace(/ +/g, ' ')).toContain(
    '| Find | 2 µs | 1.5 s | 10 µs | - | 5x fast | 4x met | 6x MISSED | 6x slow met | 1 µs MISSED |',
  )
})

it('sets a variant of the subject against the peers too, and never takes it for one', () => {
  const figures = { ours: { value: 4, samples: 3 }, tuned: { value: 1, samples: 3 }, peer: { value: 2, samples: 3 } }
  const text = formatReport({
    title: 'Title',
    subject: 'ours',
    variants: ['tuned'],
    engines: ['ours', 'tuned', 'peer'],
    rows: [{ name: 'find', title: 'Find', unit: 'ms', figures, comparison: compare(figures, 'ours', ['tuned']) }],
    notes: [],
    failures: [],
  })
  expect(text.replace(/ +/g, ' ')).toContain('| Find | 4 ms | 1 ms | 2 ms | 0.5x peer | 2x peer |')
})
