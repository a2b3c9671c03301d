import { IndexingError } from '@eddydb/core'
import { type Candidates, type CustomIndex, defineIndexType, type IndexType } from '@eddydb/core/extend'
import RBush from 'rbush'
import { defaultExport } from './default-export'
import { GeoJsonProblem, pointOf, readShapes } from './geojson'
import { warnOfIgnoredOptions } from './ignored'
import { type Entry, nearest, type TreeNode } from './nearest'
import { type SpatialOperator, spatialOperators } from './operators'
import { type Box, boxesOf, emptyBox, extend, shiftsOnto } from './shape'

const WORLD: Box = { minX: -180, minY: -90, maxX: 180, maxY: 90 }

/** Covers the rounding of a longitude that is moved by a turn. */
const SLACK = 1e-9

/** Every box in the tree lies on the map. That of a shape across the date line takes the map's whole width. */
function entryFor(slot: number, value: unknown): Entry | undefined {
  const point = pointOf(value)
  if (point) return { minX: point[0], minY: point[1], maxX: point[0], maxY: point[1], slot, value: undefined }
  const boxes = readShapes(value).flatMap(boxesOf)
  if (boxes.length === 0) return undefined
  const all = emptyBox()
  for (const { minX, minY, maxX, maxY } of boxes) {
    extend(all, minX, Math.max(minY, -90))
    extend(all, maxX, Math.min(maxY, 90))
  }
  const [minX, maxX] = all.maxX > 180 ? [-180, 180] : [all.minX, all.maxX]
  return { minX, minY: all.minY, maxX, maxY: all.maxY, slot, value }
}

/** The places on the map that a box stands for: both sides of the date line, and every longitude at a pole. */
function onMap(box: Box): Box[] {
  const boxes = shiftsOnto(box, WORLD).map((by) => ({
    ...box,
    minX: box.minX + by - SLACK,
    maxX: box.maxX + by + SLACK,
  }))
  if (box.maxY >= 90) boxes.push({ ...WORLD, minY: 90 })
  if (box.minY <= -90) boxes.push({ ...WORLD, maxY: -90 })
  return boxes
}

class SpatialIndex implements CustomIndex<SpatialOperator> {
  private readonly tree = new (defaultExport(RBush))<Entry>()

  constructor(private readonly field: string) {}

  check(value: unknown): void {
    try {
      if (!pointOf(value)) readShapes(value)
    } catch (error) {
      if (!(error instanceof GeoJsonProblem)) throw error
      throw new IndexingError(`"${this.field}" is not valid GeoJSON: ${error.message}.`, { path: this.field, value })
    }
  }

  load(values: readonly (readonly [number, unknown])[]): void {
    this.tree.load(values.map(([slot, value]) => entryFor(slot, value)).filter((entry) => entry !== undefined))
  }

  add(slot: number, value: unknown): void {
    const entry = entryFor(slot, value)
    if (entry) this.tree.insert(entry)
  }

  remove(slot: number, value: unknown): void {
    const entry = entryFor(slot, value)
    if (entry) this.tree.remove(entry, (a, b) => a.slot === b.slot)
  }

  /** Finds by boxes alone. The exact test is dear, so it is left to the engine, which first applies other indexes. */
  find({ boxes }: SpatialOperator): Candidates {
    const found = boxes.flatMap(onMap).map((box) => this.tree.search(box))
    const slots = (found.length === 1 ? found[0]! : [...new Set(found.flat())]).map((entry) => entry.slot)
    return { size: slots.length, slots: () => slots }
  }

  rank({ reach }: SpatialOperator): Iterable<number> | undefined {
    return reach && nearest(this.tree.toJSON() as TreeNode, reach)
  }
}

/**
 * An index type for GeoJSON. It adds `$geoWithin`, `$geoIntersects` and `$near` to its field.
 *
 * @example
 * const places = new Collection<{ id: string; at: Point }>()
 * places.createIndex('at', { type: spatial() })
 * const oslo: Point = { type: 'Point', coordinates: [10.75, 59.91] }
 * places.find({ at: { $near: { $geometry: oslo, $maxDistance: 5000 } } }).fetch()
 */
export function spatial(): IndexType
export function spatial(options?: unknown): IndexType {
  warnOfIgnoredOptions(options)
  return defineIndexType<SpatialOperator>({
    name: 'spatial',
    operators: spatialOperators(),
    create: ({ field }) => new SpatialIndex(field),
  })
}
