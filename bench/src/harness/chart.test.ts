import { expect, it } from 'vitest'
import { drawChart } from './chart'
import { compare, type ReportRow } from './suite'

function row(title: string, unit: ReportRow['unit'], values: Record<string, number>) {
  const figures = Object.fromEntries(Object.entries(values).map(([engine, value]) => [engine, { value, samples: 1 }]))
  return { name: title, title, unit, figures, comparison: compare(figures, 'ours') }
}

const draw = (...rows: ReportRow[]) =>
  drawChart({ title: '', subject: 'ours', engines: ['ours', 'a', 'b'], rows, notes: [], failures: [] })
const widths = (svg: string) => [...svg.matchAll(/<rect x=.*? width="(\d+)"/g)].map(([, width]) => Number(width))

it('draws times on a logarithmic scale and bytes on a linear one, cheapest first', () => {
  const svg = draw(row('time', 'ms', { ours: 4, a: 2, b: 16 }), row('memory', 'bytes', { ours: 50, a: 100 }))
  expect(widths(svg)).toEqual([48, 95, 190, 95, 190])
})

it('leaves out a row without a peer, and keeps a title as text', () => {
  const svg = draw(row('alone', 'ms', { ours: 1 }), row('a < b & c', 'ms', { ours: 1, a: 2 }))
  expect(svg).not.toContain('alone')
  expect(svg).toContain('a &lt; b &amp; c')
})
