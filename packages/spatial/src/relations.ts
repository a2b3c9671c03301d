import { booleanIntersects } from '@turf/boolean-intersects'
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon'
import { type Box, outlinesOf, type Path, type Polygon, type Shape, shifted, shiftsOnto, TURN, type XY } from './shape'

/** How far beside an edge to look, in degrees: about a tenth of a millimetre. */
const BESIDE = 1e-9

function isInRing(ring: Path, [x, y]: XY, ignoreBoundary: boolean): boolean {
  if (y < ring.minY || y > ring.maxY) return false
  for (let by = Math.floor((ring.minX - x) / TURN) * TURN; x + by <= ring.maxX; by += TURN) {
    if (x + by < ring.minX) continue
    const polygon = { type: 'Polygon' as const, coordinates: [ring.vertices] }
    if (booleanPointInPolygon([x + by, y], polygon, { ignoreBoundary })) return true
  }
  return false
}

/** All longitudes meet at a pole, so whatever reaches one holds it. */
const reaches = (box: Box, pole: number): boolean => box.minY === pole || box.maxY === pole

function isInPolygon(rings: Polygon, point: XY): boolean {
  if (Math.abs(point[1]) === 90 && rings.some((ring) => reaches(ring, point[1]))) return true
  return rings.every((ring, i) => (i === 0 ? isInRing(ring, point, false) : !isInRing(ring, point, true)))
}

/** Whether a point lies in one of a shape's polygons, or on its border. */
export function covers({ polygons }: Shape, point: XY): boolean {
  return polygons.some((rings) => isInPolygon(rings, point))
}

function toGeometry(vertices: XY[]): Parameters<typeof booleanIntersects>[0] {
  return vertices.length > 1
    ? { type: 'LineString', coordinates: vertices }
    : { type: 'Point', coordinates: vertices[0]! }
}

function meet(a: Path, b: Path): boolean {
  if ([90, -90].some((pole) => reaches(a, pole) && reaches(b, pole))) return true
  return shiftsOnto(a, b).some((by) =>
    booleanIntersects(
      toGeometry(shifted(a.vertices, Math.max(by, 0))),
      toGeometry(shifted(b.vertices, Math.max(-by, 0))),
    ),
  )
}

/** A path that meets no border lies wholly inside a polygon or wholly outside it, so one vertex tells. */
export function intersects(a: Shape, b: Shape): boolean {
  const enters = (from: Shape, into: Shape): boolean => from.paths.some((path) => covers(into, path.vertices[0]!))
  return enters(a, b) || enters(b, a) || a.paths.some((one) => b.paths.some((other) => meet(one, other)))
}

type Edge = [from: XY, to: XY]

/** The edges of paths that pass through any of these boxes, moved onto them. */
function edgesNear(paths: Path[], boxes: Box[]): Edge[] {
  const edges: Edge[] = []
  for (const box of boxes) {
    for (const path of paths) {
      for (const by of shiftsOnto(path, box)) {
        const vertices = shifted(path.vertices, by)
        for (let i = 1; i < vertices.length; i++) {
          const [[ax, ay], [bx, by]] = [vertices[i - 1]!, vertices[i]!]
          if (Math.max(ax, bx) < box.minX || Math.min(ax, bx) > box.maxX) continue
          if (Math.max(ay, by) >= box.minY && Math.min(ay, by) <= box.maxY) edges.push([vertices[i - 1]!, vertices[i]!])
        }
      }
    }
  }
  return edges
}

/** Cuts an edge where others meet it. Gives, for each piece, its middle and a point just to either side. */
function* probes([[x, y], [toX, toY]]: Edge, others: Edge[]): Generator<[middle: XY, left: XY, right: XY]> {
  const [dx, dy] = [toX - x, toY - y]
  const cuts = [0, 1]
  for (const [[ax, ay], [bx, by]] of others) {
    const cross = dx * (by - ay) - dy * (bx - ax)
    const along = ((ax - x) * (by - ay) - (ay - y) * (bx - ax)) / cross
    const alongOther = ((ax - x) * dy - (ay - y) * dx) / cross
    // A needless cut does no harm, so the other edge's ends get some slack.
    if (along > 0 && along < 1 && alongOther > -1e-6 && alongOther < 1 + 1e-6) cuts.push(along)
  }
  cuts.sort((a, b) => a - b)
  const scale = BESIDE / Math.hypot(dx, dy)
  for (let i = 1; i < cuts.length; i++) {
    const along = (cuts[i - 1]! + cuts[i]!) / 2
    const [midX, midY] = [x + along * dx, y + along * dy]
    yield [
      [midX, midY],
      [midX - dy * scale, midY + dx * scale],
      [midX + dy * scale, midY - dx * scale],
    ]
  }
}

/**
 * Whether a region's polygons, taken together, hold all of a shape. Turf's own test does not serve: it leaves out the
 * border, and judges each polygon alone, though a region that is split at the date line is one area.
 *
 * The edges of the two cut the plane into faces, and each face lies beside a piece of an edge. So looking beside
 * every piece finds any face that is in the shape and not in the region.
 */
export function isWithin(shape: Shape, region: Shape): boolean {
  const isHeld = (point: XY): boolean => covers(region, point)
  const isLeftOut = (point: XY): boolean => Math.abs(point[1]) < 90 && !isHeld(point) && covers(shape, point)
  if (!shape.paths.every((path) => isHeld(path.vertices[0]!))) return false

  const everyProbe = (edges: Edge[], others: Edge[], holds: (points: XY[]) => boolean): boolean =>
    edges.every((edge) => [...probes(edge, others)].every(holds))
  for (const line of shape.lines) {
    if (!everyProbe(edgesNear([line], [line]), edgesNear(region.paths, [line]), (points) => points.some(isHeld))) {
      return false
    }
  }
  return outlinesOf(shape).every((box) => {
    const [own, borders] = [edgesNear(shape.paths, [box]), edgesNear(region.paths, [box])]
    const isClear = ([, left, right]: XY[]): boolean => !isLeftOut(left!) && !isLeftOut(right!)
    return everyProbe(own, borders, isClear) && everyProbe(borders, [...own, ...borders], isClear)
  })
}
