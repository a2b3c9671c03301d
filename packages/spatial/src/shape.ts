/**
 * Geometries, laid out flat. An edge is straight in longitude and latitude, as in GeoJSON, and takes the short way
 * round the globe. A path that crosses the date line is unwrapped: its longitudes run on past 180. The plane thus
 * repeats every `TURN`, and whatever compares two paths tries each shift that makes them overlap.
 */

export const TURN = 360

export type XY = [x: number, y: number]

export interface Box {
  minX: number
  minY: number
  maxX: number
  maxY: number
}

/** A point, a line or the border of a ring. No vertex repeats the one before it, and `minX` is in [-180, 180]. */
export interface Path extends Box {
  vertices: XY[]
}

/** The first ring is the outline and the others are holes. Each is closed in the plane. */
export type Polygon = Path[]

export interface Shape {
  /** Its points and lines. */
  lines: Path[]
  /** Those, and the borders of its polygons. */
  paths: Path[]
  polygons: Polygon[]
}

export function emptyBox(): Box {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
}

export function extend(box: Box, x: number, y: number): void {
  box.minX = Math.min(box.minX, x)
  box.minY = Math.min(box.minY, y)
  box.maxX = Math.max(box.maxX, x)
  box.maxY = Math.max(box.maxY, y)
}

function pathThrough(vertices: XY[]): Path {
  const path = { ...emptyBox(), vertices }
  for (const [x, y] of vertices) extend(path, x, y)
  return path
}

export function shifted(vertices: XY[], by: number): XY[] {
  return by === 0 ? vertices : vertices.map(([x, y]) => [x + by, y])
}

/** The multiples of `TURN` that, added to the longitudes of `a`, make it overlap `b`. */
export function shiftsOnto(a: Box, b: Box): number[] {
  const shifts: number[] = []
  if (a.minY > b.maxY || a.maxY < b.minY) return shifts
  // The slack covers rounding in the subtraction. A needless shift costs only time.
  const last = b.maxX - a.minX + 1e-9
  for (let by = Math.ceil((b.minX - a.maxX - 1e-9) / TURN) * TURN; by <= last; by += TURN) shifts.push(by)
  return shifts
}

/**
 * How many turns the edge that ends at `positions[i]` adds. One from -180 to 180 is either the whole width of the
 * map, as in a box round the world, or no step at all, in a path that comes up to the date line and goes on beyond it.
 */
function turnsAt(positions: XY[], i: number, isRing: boolean): number {
  const step = positions[i]![0] - positions[i - 1]![0]
  if (Math.abs(step) <= 180) return 0
  if (Math.abs(step) === TURN) {
    const before = positions[i - 2] ?? (isRing ? positions.at(-2) : undefined)
    const after = positions[i + 1] ?? (isRing ? positions[1] : undefined)
    const neighbours = [before, after].filter((position) => position !== undefined)
    if (neighbours.length === 0 || neighbours.some(([x]) => Math.abs(x) === 180)) return 0
  }
  return -Math.sign(step)
}

const withoutRepeats = (vertices: XY[]): XY[] =>
  vertices.filter(([x, y], i) => x !== vertices[i - 1]?.[0] || y !== vertices[i - 1]?.[1])

/** Turns are only ever added, never taken away, so that equal longitudes round alike in every path. */
export function unwrap(source: XY[], isRing: boolean): Path {
  const positions = withoutRepeats(source)
  let turn = 0
  let least = 0
  const turns = positions.map((_, i) => {
    if (i > 0) turn += turnsAt(positions, i, isRing)
    least = Math.min(least, turn)
    return turn
  })
  return pathThrough(withoutRepeats(positions.map(([x, y], i) => [x + (turns[i]! - least) * TURN, y])))
}

/**
 * The area inside a border. A border that goes round the globe ends a turn away from its start, and encloses the
 * pole on its smaller side. That cap is laid out twice over and closed beyond the pole, so that every place in it lies
 * clear of the edges that close it. They start from the vertex nearest the pole, and so cannot cross the border.
 */
export function ringInside(border: Path): Path {
  const { vertices } = border
  const lap = Math.round((vertices.at(-1)![0] - vertices[0]![0]) / TURN) * TURN
  if (lap === 0) return border
  let balance = 0
  for (let i = 1; i < vertices.length; i++) {
    balance += (vertices[i]![0] - vertices[i - 1]![0]) * (vertices[i]![1] + vertices[i - 1]![1])
  }
  const isNorth = balance / lap >= 0
  const start = vertices.findIndex(([, y]) => y === (isNorth ? border.maxY : border.minY))
  const once = vertices.slice(0, -1)
  const laps = [0, 1, 2].flatMap((i) => shifted(once, (lap > 0 ? i : i - 2) * lap))
  const twice = laps.slice(start, start + 2 * once.length + 1)
  const beyond = isNorth ? 91 : -91
  return pathThrough([...twice, [twice.at(-1)![0], beyond], [twice[0]![0], beyond], twice[0]!])
}

/** A box that spans the date line has `west > east`. */
export function boxShape([west, south]: XY, [east, north]: XY): Shape {
  const right = east < west ? east + TURN : east
  const corners: XY[] = [
    [west, south],
    [right, south],
    [right, north],
    [west, north],
    [west, south],
  ]
  return { lines: [], paths: [pathThrough(withoutRepeats(corners))], polygons: [[pathThrough(corners)]] }
}

/** These boxes, like those below, may run past the date line and the poles. */
export function outlinesOf({ polygons }: Shape): Box[] {
  return polygons.map((rings) => rings[0]!)
}

/** The boxes that together hold a shape. A hole has its own, since a faulty one may lie outside its outline. */
export function boxesOf(shape: Shape): Box[] {
  return [...new Set([...outlinesOf(shape), ...shape.paths])]
}
