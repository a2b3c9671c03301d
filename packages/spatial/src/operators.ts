import { QueryError } from '@eddydb/core'
import type { IndexOperator } from '@eddydb/core/extend'
import { GeoJsonProblem, pointOf, readPosition, readShape, readShapes } from './geojson'
import { warnOfIgnoredMembers } from './ignored'
import { EARTH_RADIUS, measureOf, Origin } from './origin'
import { covers, intersects, isWithin } from './relations'
import { type Box, boxesOf, boxShape, outlinesOf, type Shape, type XY } from './shape'

/** The ring of `$near`, as measures from its origin. */
export interface Reach {
  origin: Origin
  least: number
  most: number
}

export interface SpatialOperator extends IndexOperator {
  /** Every match touches one of these. */
  boxes: Box[]
  reach?: Reach
}

type Operand = Readonly<Record<string, unknown>>
type Compiler = (operand: unknown, siblings: Operand) => SpatialOperator | undefined

/** A live query may outlast its index, and then meets values that nothing has checked. They match nothing. */
function shapesIn(value: unknown): Shape[] {
  try {
    return readShapes(value)
  } catch (error) {
    if (error instanceof GeoJsonProblem) return []
    throw error
  }
}

function anyGeometry(onPoint: (point: XY) => boolean, onShape: (shape: Shape) => boolean): IndexOperator['test'] {
  return (value) => {
    const point = pointOf(value)
    return point ? onPoint(point) : shapesIn(value).some(onShape)
  }
}

/** The measure of the nearest place in a field's value, or `Infinity` if it has none. */
export function measureTo(origin: Origin, value: unknown): number {
  const point = pointOf(value)
  if (point) return origin.toPoint(point[0], point[1])
  return shapesIn(value).reduce((least, shape) => Math.min(least, origin.toShape(shape)), Infinity)
}

function readOperand(operand: unknown, known: string[]): Operand {
  const keys = typeof operand === 'object' && operand !== null ? Object.keys(operand) : []
  if (keys.length === 0 || keys.some((key) => !known.includes(key))) {
    throw new GeoJsonProblem(`expected an object with no other keys than ${known.join(', ')}`)
  }
  warnOfIgnoredMembers((operand as Operand).$geometry)
  return operand as Operand
}

function readDistance(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0) return value
  throw new GeoJsonProblem(`${name} must be a number that is not negative`)
}

function readPair(value: unknown, form: string): [XY, unknown] {
  if (Array.isArray(value) && value.length === 2) return [readPosition(value[0]), value[1]]
  throw new GeoJsonProblem(`expected ${form}`)
}

function withinCircle(operand: unknown): SpatialOperator {
  const [[x, y], radius] = readPair(operand, '$centerSphere: [[longitude, latitude], radians]')
  const angle = readDistance('the radius', radius)
  const origin = new Origin(x, y)
  const most = measureOf(angle)
  // The place in a shape that is farthest from the centre is the one nearest to the other side of the globe.
  const antipode = new Origin(x > 0 ? x - 180 : x + 180, -y)
  const holds = (point: XY): boolean => origin.toPoint(point[0], point[1]) <= most
  return {
    boxes: [origin.boxWithin(angle)],
    test: anyGeometry(
      holds,
      (shape) => shape.paths.every((path) => path.vertices.every(holds)) && 1 - antipode.toShape(shape) <= most + 1e-15,
    ),
  }
}

function readRegion({ $geometry, $box }: Operand): Shape {
  if ($box === undefined) {
    const region = readShape($geometry)
    if (region.lines.length > 0) throw new GeoJsonProblem('its $geometry must be a Polygon or a MultiPolygon')
    return region
  }
  const [southWest, other] = readPair($box, '$box: [[west, south], [east, north]]')
  const northEast = readPosition(other)
  if (southWest[1] > northEast[1]) throw new GeoJsonProblem('the southern corner of a $box comes first')
  return boxShape(southWest, northEast)
}

function compileWithin(source: unknown): SpatialOperator {
  const operand = readOperand(source, ['$geometry', '$box', '$centerSphere'])
  if (Object.keys(operand).length > 1) throw new GeoJsonProblem('it takes one region')
  if (operand.$centerSphere !== undefined) return withinCircle(operand.$centerSphere)
  const region = readRegion(operand)
  const test = anyGeometry(
    (point) => covers(region, point),
    (shape) => isWithin(shape, region),
  )
  return { boxes: outlinesOf(region), test }
}

function compileIntersects(source: unknown): SpatialOperator {
  const other = readShape(readOperand(source, ['$geometry']).$geometry)
  const meets = (shape: Shape): boolean => intersects(shape, other)
  const onPoint = (coordinates: XY): boolean =>
    other.lines.length > 0 ? meets(readShape({ type: 'Point', coordinates })) : covers(other, coordinates)
  return { boxes: boxesOf(other), test: anyGeometry(onPoint, meets) }
}

function compileNear(source: unknown, siblings: Operand): SpatialOperator {
  const operand = readOperand(source, ['$geometry', '$maxDistance', '$minDistance'])
  const point = pointOf(operand.$geometry)
  if (!point) {
    readShape(operand.$geometry)
    throw new GeoJsonProblem('its $geometry must be a Point')
  }
  const angleOf = (name: string, absent: number): number => {
    if (operand[name] != null && siblings[name] != null) throw new GeoJsonProblem(`${name} is given twice`)
    return readDistance(name, operand[name] ?? siblings[name] ?? absent) / EARTH_RADIUS
  }
  const origin = new Origin(point[0], point[1])
  const angle = angleOf('$maxDistance', Infinity)
  // No measure is above 1, so a value without a geometry is always out of reach.
  const [least, most] = [measureOf(angleOf('$minDistance', 0)), Math.min(1, measureOf(angle))]
  return {
    boxes: [origin.boxWithin(Math.min(angle, Math.PI))],
    reach: { origin, least, most },
    score: (value) => measureTo(origin, value),
    test(value) {
      const measure = measureTo(origin, value)
      return measure >= least && measure <= most
    },
  }
}

function besideNear(_: unknown, siblings: Operand): undefined {
  if (!('$near' in siblings || '$nearSphere' in siblings)) throw new GeoJsonProblem('it needs a $near beside it')
}

function named(name: string, compile: Compiler): Compiler {
  return (operand, siblings) => {
    try {
      return compile(operand, siblings)
    } catch (error) {
      throw error instanceof GeoJsonProblem
        ? new QueryError(`Invalid ${name}: ${error.message}.`, { value: operand })
        : error
    }
  }
}

export function spatialOperators(): Record<string, Compiler> {
  const compilers: Record<string, Compiler> = {
    $geoWithin: compileWithin,
    $geoIntersects: compileIntersects,
    $near: compileNear,
    $nearSphere: compileNear,
    $maxDistance: besideNear,
    $minDistance: besideNear,
  }
  return Object.fromEntries(Object.entries(compilers).map(([name, compile]) => [name, named(name, compile)]))
}
