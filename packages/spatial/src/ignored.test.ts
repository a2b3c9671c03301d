import { Collection, createIndex, EddyError } from '@eddydb/core'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { spatial } from './index'

const origin = { type: 'Point', coordinates: [0, 0] }

function places() {
  const rows = new Collection<any>({ indices: [createIndex('at', { type: spatial() })] })
  rows.insert({ at: { type: 'Point', coordinates: [1, 1] } })
  return rows
}

function warningsOf(work: () => void): string[] {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  work()
  work()
  return warn.mock.calls.map(([message]) => message)
}

it('warns once of options for the index, which has none', () => {
  const warnings = warningsOf(() =>
    [undefined, null, {}, { maxEntries: 4 }, '2d'].forEach((options) => (spatial as any)(options)),
  )
  expect(warnings).toEqual([
    'EddyDB: spatial() has no option "maxEntries". It takes none.',
    'EddyDB: spatial() has no option "2d". It takes none.',
  ])
})

it.each<[object, string[]]>([
  [{ $maxDistance: 5 }, ['Write $maxDistance beside $geometry']],
  [{ minDistance: 5 }, ['Write $minDistance beside $geometry']],
  [{ $radius: 5 }, ['$geometry has no option "$radius"']],
  [{ crs: { type: 'name', properties: { name: 'urn:x-mongodb:crs:strictwinding:EPSG:4326' } } }, ['The crs']],
  [{ crs: { type: 'name', properties: { name: 'EPSG:4326' } } }, []],
  [{ bbox: [0, 0, 0, 0], name: 'Null Island' }, []],
])('answers a $geometry with %j, and warns once of what it ignores', (members, expected) => {
  const $geometry = { ...origin, ...members }
  const count = () =>
    places()
      .find({ at: { $near: { $geometry } } })
      .count()
  const warnings = warningsOf(() => expect(count()).toBe(1))
  expect(warnings).toEqual(expected.map((part) => expect.stringContaining(part)))
})

it('answers any operand and takes any value, or throws an error of its own', () => {
  const number = fc.constantFrom(0, 1, -1, 90, -90, 180, -180, 1e-300, 4, Infinity, NaN)
  const junk = fc.constantFrom(null, undefined, '', 'a', true, 5, [], {}, [[]], new Date(0))
  const or = (good: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: good, weight: 12 }, junk)
  const position = or(fc.tuple(number, number))
  const ring = or(fc.array(position, { maxLength: 4 }).map((corners) => [...corners, corners[0]]))
  const shaped = (type: string, coordinates: fc.Arbitrary<unknown>) =>
    fc.record({ type: fc.constant(type), coordinates })
  const simple = fc.oneof(shaped('Point', position), shaped('LineString', ring), shaped('Polygon', or(fc.tuple(ring))))
  const $geometry = or(fc.oneof(simple, fc.record({ type: fc.constant('Feature'), geometry: or(simple) })))
  const region = fc.oneof(
    fc.record({ $geometry }),
    fc.record({ $box: or(fc.tuple(position, position)) }),
    fc.record({ $centerSphere: or(fc.tuple(position, or(number))) }),
  )
  const operators = fc.oneof(
    fc.record({ $geoWithin: or(region) }),
    fc.record({ $geoIntersects: or(fc.record({ $geometry })) }),
    fc.record({ $near: or(fc.record({ $geometry, $maxDistance: or(number) })), $minDistance: or(number) }),
  )
  const outcomes = { worked: 0, refused: 0 }
  const attempt = (work: () => unknown) => {
    try {
      work()
      outcomes.worked++
    } catch (error) {
      if (!(error instanceof EddyError)) throw error
      outcomes.refused++
    }
  }
  const property = fc.property($geometry, operators, (value, at) => {
    const rows = places()
    attempt(() => rows.insert({ at: value }))
    attempt(() => rows.find({ at }).fetch())
  })
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) })
  expect(Math.min(outcomes.worked, outcomes.refused)).toBeGreaterThan(300)
})
