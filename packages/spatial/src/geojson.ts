import { ringInside, type Shape, unwrap, type XY } from './shape'

/** Says what is wrong with a geometry. The caller knows whether it came from a document or from a query. */
export class GeoJsonProblem extends Error {}

interface GeoJson {
  type?: unknown
  coordinates?: unknown
  geometries?: unknown
  geometry?: unknown
}

function isPosition(value: unknown): value is XY {
  if (!Array.isArray(value)) return false
  const [x, y] = value as unknown[]
  return typeof x === 'number' && typeof y === 'number' && Math.abs(x) <= 180 && Math.abs(y) <= 90
}

export function readPosition(value: unknown): XY {
  if (isPosition(value)) return value
  const isPair = Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number'
  throw new GeoJsonProblem(
    isPair
      ? `[${value[0]}, ${value[1]}] is not on the globe: longitude comes first, from -180 to 180, then latitude, from -90 to 90`
      : 'a position must be [longitude, latitude], as two numbers',
  )
}

/** The position of a valid GeoJSON point. Points are the common case, and need no shape. */
export function pointOf(value: unknown): XY | undefined {
  const geometry = value as GeoJson | null | undefined
  return geometry?.type === 'Point' && isPosition(geometry.coordinates) ? geometry.coordinates : undefined
}

function readList(value: unknown, what: string, least = 0): unknown[] {
  // Array.from fills the holes of a sparse array, which would otherwise escape the checks.
  if (Array.isArray(value) && value.length >= least) return Array.from(value)
  throw new GeoJsonProblem(`${what} must be an array${least > 0 ? ` of at least ${least}` : ''}`)
}

function addLine(shape: Shape, positions: unknown[]): void {
  const line = unwrap(positions.map(readPosition), false)
  shape.lines.push(line)
  shape.paths.push(line)
}

function addPolygon(shape: Shape, rings: unknown): void {
  const borders = readList(rings, "a polygon's rings", 1).map((ring) => {
    const positions = readList(ring, "a ring's positions", 4).map(readPosition)
    const [first, last] = [positions[0]!, positions.at(-1)!]
    if (first[0] !== last[0] || first[1] !== last[1]) throw new GeoJsonProblem('a ring must end where it starts')
    const border = unwrap(positions, true)
    if (border.vertices.length < 4) throw new GeoJsonProblem('a ring must have at least three different corners')
    return border
  })
  for (const border of borders) shape.paths.push(border)
  shape.polygons.push(borders.map(ringInside))
}

function addGeometry(shape: Shape, value: unknown): void {
  const { type, coordinates, geometries, geometry } = (value ?? {}) as GeoJson
  const members = (): unknown[] => readList(coordinates, `the coordinates of a ${type}`)
  const addLineString = (line: unknown): void => addLine(shape, readList(line, "a line's positions", 2))
  switch (type) {
    case 'Point':
      return addLine(shape, [coordinates])
    case 'MultiPoint':
      return members().forEach((position) => addLine(shape, [position]))
    case 'LineString':
      return addLineString(coordinates)
    case 'MultiLineString':
      return members().forEach(addLineString)
    case 'Polygon':
      return addPolygon(shape, coordinates)
    case 'MultiPolygon':
      return members().forEach((rings) => addPolygon(shape, rings))
    case 'GeometryCollection':
      return readList(geometries, 'the geometries of a collection').forEach((member) => addGeometry(shape, member))
    case 'Feature':
      return geometry === null ? undefined : addGeometry(shape, geometry)
  }
  throw new GeoJsonProblem(
    typeof type === 'string'
      ? `${JSON.stringify(type.slice(0, 40))} is not a type of geometry`
      : "expected a geometry such as { type: 'Point', coordinates: [longitude, latitude] }",
  )
}

export function readShape(value: unknown): Shape {
  const shape: Shape = { lines: [], paths: [], polygons: [] }
  addGeometry(shape, value)
  return shape
}

/** Stored values are frozen, so each is read once for the index and all queries. */
const known = new WeakMap<object, Shape[]>()

/** The shapes in a field, which may hold one geometry, a list of them or nothing. Empty ones are left out. */
export function readShapes(value: unknown): Shape[] {
  if (value == null) return []
  let shapes = known.get(value)
  if (!shapes) {
    const geometries = Array.isArray(value) ? value.filter((member) => member != null) : [value]
    shapes = geometries.map(readShape).filter((shape) => shape.paths.length > 0)
    known.set(value, shapes)
  }
  return shapes
}
