import fc from 'fast-check'
import { it } from 'vitest'
import { checkHistories, type Probe } from '@eddydb/conformance/index-types'
import { spatial } from './index'
import { areas, type Figure, figures, metresTo, positions } from './testing/grid'

const known = new Map<string, Figure>()
const geometries = figures.map((figure) => (known.set(JSON.stringify(figure.geometry), figure), figure.geometry))
const values = fc.oneof(
  { arbitrary: geometries, weight: 8 },
  fc.array(geometries, { maxLength: 2 }),
  fc.constantFrom(null, undefined),
)
const figuresIn = (value: unknown) =>
  [value ?? []]
    .flat()
    .map((geometry) => known.get(JSON.stringify(geometry))!)
    .filter(({ cells }) => cells.size > 0)

const within = areas.map(({ geometry, cells }): Probe => ({
  operators: { $geoWithin: { $geometry: geometry } },
  matches: (value) => figuresIn(value).some((figure) => [...figure.cells].every((cell) => cells.has(cell))),
}))

const intersecting = figures.map(({ geometry, cells }): Probe => ({
  operators: { $geoIntersects: { $geometry: geometry } },
  matches: (value) => figuresIn(value).some((figure) => [...figure.cells].some((cell) => cells.has(cell))),
}))

const near = fc
  .tuple(positions, fc.constantFrom(undefined, 0, 1.2e6, 3e6, 3e7), fc.constantFrom(undefined, undefined, 5e5))
  .map(([coordinates, $maxDistance, $minDistance]): Probe => {
    const distance = (value: unknown) => Math.min(...figuresIn(value).map((figure) => metresTo(figure, coordinates)))
    return {
      operators: { $near: { $geometry: { type: 'Point', coordinates }, $minDistance }, $maxDistance },
      matches: (value) => distance(value) >= ($minDistance ?? 0) && distance(value) <= ($maxDistance ?? 1e9),
      distance,
    }
  })

it.each([
  ['$geoWithin', within],
  ['$geoIntersects', intersecting],
  ['$near', near],
])(
  'agrees with a scan on %s through writes, rollbacks, rebuilds and drops',
  (_, probes) => {
    checkHistories({ type: spatial(), values, probes, runs: 20 })
  },
  600_000,
)
