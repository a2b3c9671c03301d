import { Collection, createIndex, IndexingError, QueryError, watch } from '@eddydb/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { spatial } from './index'
import { EARTH_RADIUS, Origin } from './origin'

const point = (...coordinates: unknown[]) => ({ type: 'Point', coordinates })
const pairs = (text: string) => text.split(', ').map((pair) => pair.split(' ').map(Number))
const line = (text: string) => ({ type: 'LineString', coordinates: pairs(text) })
const polygon = (...rings: string[]) => ({
  type: 'Polygon',
  coordinates: rings.map(pairs).map((ring) => [...ring, ring[0]]),
})

function places(values: Record<string, unknown>) {
  const rows = new Collection<any>({ name: 'places', indices: [createIndex('at', { type: spatial() })] })
  rows.insertMany(Object.entries(values).map(([id, at]) => ({ id, at })))
  return Object.assign(rows, {
    ids: (at: unknown, limit = 0) =>
      rows
        .find({ at }, { limit })
        .map((row) => row.id)
        .join(' '),
  })
}

function globe() {
  const rows = places({})
  rows.createIndex('kind')
  rows.insertMany(
    Array.from({ length: 10_000 }, (_, id) => ({
      id,
      kind: id % 4,
      at: point(((id * 137.508) % 360) - 180, id * 0.018 - 90),
    })),
  )
  return rows
}

afterEach(() => vi.restoreAllMocks())

describe('$near', () => {
  const cities = {
    rome: point(12.4964, 41.9028),
    london: point(-0.1278, 51.5074),
    paris: point(2.3522, 48.8566, 35),
    none: null,
  }
  const $geometry = cities.paris

  it('gives the nearest first, within great-circle metres given inside it or beside it', () => {
    const rows = places(cities)
    expect(rows.ids({ $near: { $geometry } })).toBe('paris london rome')
    expect(rows.ids({ $near: { $geometry, $maxDistance: 343_600 } })).toBe('paris london')
    expect(rows.ids({ $near: { $geometry }, $maxDistance: 343_500 })).toBe('paris')
    expect(rows.ids({ $minDistance: 1, $nearSphere: { $geometry } })).toBe('london rome')
    expect(rows.find({ at: { $near: { $geometry } } }, { sort: { id: -1 } }).map((row) => row.id)).toEqual([
      'rome',
      'paris',
      'london',
    ])
  })

  it('looks across the date line and over the pole', () => {
    const rows = places({
      west: point(178, 0),
      east: point(-179.5, 0),
      same: point(10, 87),
      over: point(-170, 89.5),
      pole: point(77, 90),
    })
    expect(rows.ids({ $near: { $geometry: point(179.5, 0) } }, 2)).toBe('east west')
    expect(rows.ids({ $near: { $geometry: point(10, 89.5) } }, 3)).toBe('pole over same')
    expect(rows.ids({ $near: { $geometry: point(-20, 90), $maxDistance: 0 } })).toBe('pole')
  })

  it('breaks ties in insertion order, across the leaves of the tree', () => {
    const ids = Array.from({ length: 200 }, (_, i) => `p${i}`)
    const rows = places(Object.fromEntries(ids.map((id, i) => [id, point(i % 2 ? 1 : -1, 0)])))
    expect(rows.ids({ $near: { $geometry: point(0, 0) } }, 150)).toBe(ids.slice(0, 150).join(' '))
  })

  it('measures few documents when it has a limit, also beside another index', () => {
    const rows = globe()
    const measured = vi.spyOn(Origin.prototype, 'toPoint')
    const cursor = rows.find({ kind: 1, at: { $near: { $geometry } } }, { limit: 10 })
    expect(cursor.fetch()).toHaveLength(10)
    expect(measured.mock.calls.length).toSatisfy((count: number) => count >= 10 && count < 300)
    expect(cursor.explain().indexes.sort()).toEqual(['at', 'kind'])
  })

  it('patches a live list without searching again', () => {
    const rows = globe()
    let nearest: unknown
    const stop = watch(
      () => rows.find({ at: { $near: { $geometry } } }, { limit: 5 }),
      ([first]) => (nearest = first.id),
    )
    const searched = vi.spyOn(Origin.prototype, 'toBox')
    rows.insert({ id: 'here', at: $geometry })
    stop()
    expect([nearest, searched.mock.calls.length]).toEqual(['here', 0])
  })
})

describe('$geoWithin and $geoIntersects', () => {
  it('leaves out holes and takes in borders', () => {
    const $geometry = polygon('0 0, 10 0, 10 10, 0 10', '4 4, 6 4, 6 6, 4 6')
    const rows = places({
      inside: point(1, 1),
      hole: point(5, 5),
      border: point(10, 3),
      rim: point(4, 5),
      across: line('1 5, 9 5'),
      around: polygon('2 2, 8 2, 8 8, 2 8'),
      plug: polygon('4 4, 6 4, 6 6, 4 6'),
      island: polygon('4.5 4.5, 5.5 4.5, 5 5.5'),
      itself: { type: 'Feature', properties: {}, geometry: $geometry },
    })
    expect(rows.ids({ $geoWithin: { $geometry } })).toBe('inside border rim itself')
    expect(rows.ids({ $geoIntersects: { $geometry } })).toBe('inside border rim across around plug itself')
  })

  const pacific = {
    east: point(-175, 0),
    west: point(175, 0),
    on: point(-180, 0),
    ferry: line('175 1, -175 1'),
    far: point(0, 0),
  }
  const halves = ['170 -5, 180 -5, 180 5, 170 5', '-180 -5, -170 -5, -170 5, -180 5'].map(
    (ring) => polygon(ring).coordinates,
  )

  it.each([
    { $geometry: polygon('170 -5, -170 -5, -170 5, 170 5') },
    { $geometry: polygon('170 -5, 180 -5, -180 -5, -170 -5, -170 5, -180 5, 180 5, 170 5') },
    { $geometry: { type: 'MultiPolygon', coordinates: halves } },
    { $box: pairs('170 -5, -170 5') },
    { $centerSphere: [[180, 0], 1e6 / EARTH_RADIUS] },
  ])('spans the date line with %j', ($geoWithin) => {
    expect(places(pacific).ids({ $geoWithin })).toBe('east west on ferry')
  })

  it.each([
    { $geometry: polygon('-180 -90, 180 -90, 180 90, -180 90') },
    { $box: pairs('-180 -90, 180 90') },
    { $centerSphere: [[0, 0], 4] },
  ])('takes %j for the whole world', ($geoWithin) =>
    expect(places(pacific).ids({ $geoWithin })).toBe('east west on ferry far'),
  )

  it.each([
    { $geometry: polygon('0 -70, 120 -70, -120 -70') },
    { $geometry: polygon('-180 -70, 0 -70, 180 -70, 180 -90, -180 -90') },
    { $centerSphere: [[0, -90], 0.3] },
  ])('encloses the south pole with %j', ($geoWithin) => {
    const rows = places({
      pole: point(33, -90),
      base: point(166, -78),
      cap: polygon('10 -80, 130 -81, -110 -82'),
      out: point(0, -60),
      north: point(0, 90),
    })
    expect(rows.ids({ $geoWithin })).toBe('pole base cap')
  })

  it('sees an edge that leaves a circle between two ends that are in it', () => {
    const rows = places({ bent: line('-80 60, 80 60'), short: line('-100 85, 100 85') })
    expect(rows.ids({ $geoWithin: { $centerSphere: [[180, 80], 0.65] } })).toBe('short')
  })

  it('finds what a live query would, even for a hole that lies outside its polygon', () => {
    const operators = { $geoIntersects: { $geometry: polygon('0 0, 1 0, 1 1', '5 5, 6 5, 6 6') } }
    const rows = places({})
    let live: unknown
    const stop = watch(
      () => rows.ids(operators),
      (ids) => (live = ids),
    )
    rows.insertMany([
      { id: 'in', at: point(1, 0.5) },
      { id: 'stray', at: line('4 4, 7 6') },
    ])
    stop()
    expect([live, rows.ids(operators, 9)]).toEqual(['in stray', 'in stray'])
  })

  it('tests only the documents near the region', () => {
    const { examined, returned } = globe()
      .find({ at: { $geoWithin: { $geometry: polygon('0 0, 30 0, 0 30') } } })
      .explain()
    expect(returned).toBeGreaterThan(50)
    expect(examined).toBeLessThan(3 * returned)
  })
})

describe('errors', () => {
  it.each<[unknown, string]>([
    [[1, 2], "expected a geometry such as { type: 'Point'"],
    ['Oslo', 'expected a geometry'],
    [{ type: 'constructor' }, '"constructor" is not a type of geometry'],
    [point(45, 120), '[45, 120] is not on the globe: longitude comes first'],
    [point(NaN, 0), 'is not on the globe'],
    [point('1', '2'), 'as two numbers'],
    [line('0 0'), 'at least 2'],
    [{ type: 'Polygon', coordinates: [pairs('0 0, 1 0, 1 1, 0 1')] }, 'a ring must end where it starts'],
    [polygon('0 0, 1 1, 1 1'), 'three different corners'],
    [{ type: 'MultiPolygon' }, 'must be an array'],
    [{ type: 'GeometryCollection', geometries: [null] }, 'expected a geometry'],
  ])('refuses %j in a document and in a query', (at, message) => {
    const rows = places({ a: point(0, 0) })
    expect(() => rows.insertMany([{ at: point(1, 1) }, { at }])).toThrow(IndexingError)
    expect(() => rows.updateOne({ id: 'a' }, { $set: { at } })).toThrow(message)
    expect(() => rows.ids({ $geoIntersects: { $geometry: at } })).toThrow(QueryError)
    expect(() => rows.ids({ $near: { $geometry: at } })).toThrow(message)
    expect(rows.ids({ $near: { $geometry: point(0, 0) } })).toBe('a')
  })

  it.each<[unknown, string]>([
    [{ $near: [0, 0] }, 'places: Invalid $near: expected an object'],
    [{ $near: { $geometry: line('0 0, 1 1') } }, 'must be a Point'],
    [{ $near: { $geometry: point(0, 0), $maxDistance: -1 } }, '$maxDistance must be a number'],
    [{ $near: { $geometry: point(0, 0), $maxDistance: 1 }, $maxDistance: 2 }, 'given twice'],
    [{ $maxDistance: 5 }, 'needs a $near beside it'],
    [{ $geoWithin: { $geometry: point(0, 0) } }, 'must be a Polygon or a MultiPolygon'],
    [{ $geoWithin: { $box: pairs('0 5, 1 1') } }, 'southern corner'],
    [{ $geoWithin: { $centerSphere: [[0, 0], NaN] } }, 'the radius must be'],
    [{ $geoWithin: { $box: pairs('0 0, 1 1'), $centerSphere: [[0, 0], 1] } }, 'one region'],
  ])('refuses the query %j', (operators, message) => {
    expect(() => places({}).ids(operators)).toThrow(message)
  })

  it('keeps a live query going when its index is dropped and a value that is no geometry arrives', () => {
    const rows = places({ a: point(0, 0) })
    const cursor = rows.find({ at: { $near: { $geometry: point(1, 1) } } })
    let ids: unknown
    const stop = watch(
      () => cursor.map((row) => row.id),
      (seen) => (ids = seen),
    )
    rows.dropIndex('at')
    rows.insertMany([
      { id: 'bad', at: 'Oslo' },
      { id: 'b', at: point(1, 1) },
    ])
    stop()
    expect(ids).toEqual(['b', 'a'])
  })
})
