import { distance } from '@turf/distance'
import fc from 'fast-check'

/**
 * Geometries whose corners lie on a 10° grid and whose edges follow it. Each is then fully described by the points
 * of a 5° grid that it holds, so within and intersects are plain set operations, with no geometry in them.
 */
export interface Figure {
  geometry: any
  cells: Set<string>
  /** Its edges, as [west, south, east, north] of no width or no height. */
  edges: number[][]
}

/** Keeps both -180 and 180 in use. */
const wrap = (x: number) => (x > 180 ? x - 360 : x)
const cell = (x: number, y: number) => (Math.abs(y) === 90 ? `pole ${y}` : `${(x + 360) % 360} ${y}`)
const ring = (w: number, s: number, e: number, n: number) =>
  [
    [w, s],
    [e, s],
    [e, n],
    [w, n],
    [w, s],
  ].map(([x, y]) => [wrap(x!), y])
const sides = (w: number, s: number, e: number, n: number) => [
  [w, s, e, s],
  [w, n, e, n],
  [w, s, w, n],
  [e, s, e, n],
]

function cellsOf([w, s, e, n]: number[], keep: (x: number, y: number) => boolean = () => true) {
  const cells = new Set<string>()
  for (let x = w!; x <= e!; x += 5) for (let y = s!; y <= n!; y += 5) if (keep(x, y)) cells.add(cell(x, y))
  return cells
}

const tens = (min: number, max: number) => fc.integer({ min: min / 10, max: max / 10 }).map((n) => n * 10)
const longitude = fc.oneof({ arbitrary: tens(150, 180), weight: 3 }, tens(-180, -160), tens(-30, 0))

export const positions = fc.tuple(longitude, tens(40, 90))

const points = positions.map(([x, y]): Figure => ({
  geometry: { type: 'Point', coordinates: [x, y] },
  cells: cellsOf([x, y, x, y]),
  edges: [[x, y, x, y]],
}))

const lines = fc.tuple(positions, tens(0, 40), tens(0, 20)).map(([[x, y], east, down]): Figure => {
  const edges = [
    [x, y, x + east, y],
    [x + east, y - down, x + east, y],
  ]
  const coordinates = [
    [x, y],
    [wrap(x + east), y],
    [wrap(x + east), y - down],
  ]
  return {
    geometry: { type: 'LineString', coordinates },
    cells: new Set(edges.flatMap((edge) => [...cellsOf(edge)])),
    edges,
  }
})

const rectangles = fc
  .tuple(positions, tens(10, 70), tens(10, 50), fc.boolean(), fc.boolean())
  .map(([[w, n], width, height, isHoled, isReversed]): Figure => {
    const [e, s] = [w + width, n - height]
    const rings =
      isHoled && width > 20 && height > 20
        ? [
            [w, s, e, n],
            [w + 10, s + 10, e - 10, n - 10],
          ]
        : [[w, s, e, n]]
    const inHole = (x: number, y: number) => rings.length > 1 && x > w + 10 && x < e - 10 && y > s + 10 && y < n - 10
    const coordinates = rings.map(([w, s, e, n]) =>
      isReversed ? ring(w!, s!, e!, n!).reverse() : ring(w!, s!, e!, n!),
    )
    return {
      geometry: { type: 'Polygon', coordinates },
      cells: cellsOf(rings[0]!, (x, y) => !inHole(x, y)),
      edges: rings.flatMap(([w, s, e, n]) => sides(w!, s!, e!, n!)),
    }
  })

/** Rings round the north pole, with or without a hole that is another. */
const caps = fc
  .tuple(longitude, tens(40, 70), fc.boolean(), fc.boolean())
  .map(([start, s, isHoled, isWestward]): Figure => {
    const circle = (y: number) => {
      const corners = [0, 120, 240, 0].map((turn) => [wrap(start + turn), y])
      return isWestward ? corners.reverse() : corners
    }
    const parallels = isHoled ? [s, 80] : [s]
    return {
      geometry: { type: 'Polygon', coordinates: parallels.map(circle) },
      cells: cellsOf([-180, s, 180, isHoled ? 80 : 90]),
      edges: parallels.map((y) => [-180, y, 180, y]),
    }
  })

const joined = (parts: Figure[], geometry: unknown): Figure => ({
  geometry,
  cells: new Set(parts.flatMap((part) => [...part.cells])),
  edges: parts.flatMap((part) => part.edges),
})

const polygons = fc.oneof({ arbitrary: rectangles, weight: 4 }, caps)

export const areas = fc.oneof(
  polygons,
  fc
    .array(polygons, { maxLength: 3 })
    .map((parts) =>
      joined(parts, { type: 'MultiPolygon', coordinates: parts.map((part) => part.geometry.coordinates) }),
    ),
)

export const figures = fc.oneof(
  points,
  points,
  lines,
  areas,
  fc
    .tuple(points, lines)
    .map((parts) => joined(parts, { type: 'GeometryCollection', geometries: parts.map((part) => part.geometry) })),
)

/** In metres, by Turf, from a point of the grid. The nearest place on a meridian or a parallel has a formula. */
export function metresTo({ cells, edges }: Figure, [x, y]: [number, number]): number {
  if (cells.has(cell(x, y))) return 0
  const radians = Math.PI / 180
  const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value))
  const places = edges.flatMap(([w, s, e, n]) => {
    const foot = Math.atan2(Math.sin(y * radians), Math.cos(y * radians) * Math.cos((x - w!) * radians)) / radians
    return [
      [w!, s!],
      [e!, n!],
      [w!, clamp(foot, s!, n!)],
      [clamp(x, w!, e!), s!],
      [clamp(x + 360, w!, e!), s!],
    ]
  })
  return Math.min(...places.map((place) => distance([x, y], place, { units: 'meters' })))
}
