import { booleanIntersects } from '@turf/boolean-intersects'
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon'
import { distance } from '@turf/distance'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readShape } from './geojson'
import { EARTH_RADIUS, Origin } from './origin'
import { intersects, isWithin } from './relations'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) }

/** Spread evenly, and never on a round number, so that no two edges merely touch. */
const between = (low: number, high: number) =>
  fc.noBias(fc.noShrink(fc.nat(1_000_002))).map((n) => low + ((high - low) * n) / 1_000_003)

/** Concave polygons with sloping edges, near (0, 0). */
const stars = (size: number) =>
  fc
    .tuple(between(-15, 15), between(-15, 15), fc.array(between(size / 4, size), { minLength: 4, maxLength: 9 }))
    .map(([x, y, radii]) => {
      const corners = radii.map((r, i) => [
        x + r * Math.cos((2 * Math.PI * i) / radii.length),
        y + r * Math.sin((2 * Math.PI * i) / radii.length),
      ])
      return [...corners, corners[0]!]
    })

const moved = (ring: number[][], east: number) => ring.map(([x, y]) => [((x! + east + 540) % 360) - 180, y!])
const polygon = (ring: number[][]) => ({ type: 'Polygon' as const, coordinates: [ring] })
const line = (coordinates: number[][]) => ({ type: 'LineString' as const, coordinates })

it('relates sloping shapes on the date line as Turf does far from it', () => {
  const seen = new Set<string>()
  fc.assert(
    fc.property(
      stars(10),
      stars(30),
      fc.constantFrom(0, 170, 180),
      fc.constantFrom(polygon, line),
      (small, large, east, kind) => {
        const [shape, region] = [readShape(kind(moved(small, east))), readShape(polygon(moved(large, east)))]
        const meets = booleanIntersects(kind(small), polygon(large))
        const isInside =
          booleanPointInPolygon(small[0]!, polygon(large)) && !booleanIntersects(line(small), line(large))
        seen.add(`${meets} ${isInside}`)
        expect([intersects(shape, region), isWithin(shape, region)]).toEqual([meets, isInside])
        expect(isWithin(shape, readShape(polygon(moved(small, east))))).toBe(true)
      },
    ),
    settings,
  )
  expect(seen.size).toBe(3)
})

it('measures to the nearest place on any edge, and always more than to its box', () => {
  const place = fc.tuple(between(-180, 180), fc.oneof(between(-90, 90), between(85, 90)))
  fc.assert(
    fc.property(place, place, place, ([x, y], from, to) => {
      const [origin, shape] = [new Origin(x, y), readShape(line([from, to]))]
      const metres = 2 * Math.asin(Math.sqrt(origin.toShape(shape))) * EARTH_RADIUS
      const east = ((to[0] - from[0] + 540) % 360) - 180
      const samples = Array.from({ length: 1001 }, (_, i) => [
        from[0] + (east * i) / 1000,
        from[1] + ((to[1] - from[1]) * i) / 1000,
      ])
      const sampled = Math.min(...samples.map((sample) => distance([x, y], sample, { units: 'meters' })))
      expect(metres).toBeLessThan(sampled + 0.01)
      // Half the greatest gap between two samples.
      expect(metres).toBeGreaterThan(sampled - 15_000)
      const box = shape.paths[0]!
      if (box.maxX <= 180) expect(origin.toBox(box)).toBeLessThan(origin.toShape(shape))
    }),
    settings,
  )
})
