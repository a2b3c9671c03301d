import { spatial } from '@eddydb/spatial'
import RBush from 'rbush'
import knn from 'rbush-knn'
// RBush has no search on a sphere, so the bare tree borrows the package's. That row shows what the database adds.
import { type Entry, nearest, type TreeNode } from '../../../packages/spatial/src/nearest'
import { Origin } from '../../../packages/spatial/src/origin'
import type { Options } from '../harness/suite'
import { collect, type Place, places } from './places'
import { type Line, timeOnce, timeQuery } from '../harness/side-by-side'

type Search = (x: number, y: number, limit: number) => Place[]

interface Finder {
  build(): void
  write(): void
  sphere: Search
  plane: Search
}

function bare(rows: Place[]): Finder {
  const tree = new RBush<Entry>()
  const entryOf = ({ id, loc }: Place): Entry => {
    const [x, y] = loc.coordinates as [number, number]
    return { minX: x, minY: y, maxX: x, maxY: y, slot: id, value: undefined }
  }
  const extra = entryOf({ ...rows[0]!, id: -2 })
  return {
    build: () => tree.load(rows.map(entryOf)),
    write: () => tree.insert(extra).remove(extra),
    sphere(x, y, limit) {
      const found: Place[] = []
      for (const slot of nearest(tree.toJSON() as TreeNode, { origin: new Origin(x, y), least: 0, most: 1 })) {
        if (found.push(rows[slot]!) === limit) break
      }
      return found
    },
    plane: (x, y, limit) => knn(tree, x, y, limit).map(({ slot }) => rows[slot]!),
  }
}

function eddydb(rows: Place[]): Finder {
  const { collection, write } = collect(rows)
  const sphere: Search = (x, y, limit) =>
    collection.find({ loc: { $near: { $geometry: { type: 'Point', coordinates: [x, y] } } } }, { limit }).fetch()
  return { build: () => collection.createIndex('loc', { type: spatial() }), write, sphere, plane: sphere }
}

export async function measureNear(isBare: boolean, { size, seconds }: Options): Promise<Line[]> {
  const rows = places(size)
  const finder = (isBare ? bare : eddydb)(rows)
  const figure = timeOnce(finder.build)
  const lines: Line[] = [{ name: 'near-build', title: 'Build a spatial index', unit: 'ms', figure }]
  const origins = rows.slice(0, 200).map(({ loc }) => loc.coordinates.map((degrees) => degrees * 0.999))
  for (const limit of [10, 100]) {
    for (const metric of ['sphere', 'plane'] as const) {
      const run = (step: number): Place[] => {
        const origin = origins[step % origins.length]!
        return finder[metric](origin[0]!, origin[1]!, limit)
      }
      const describe = (found: Place[]): string => `${metric === 'sphere' ? found.map((row) => row.id) : found.length}`
      lines.push({
        name: `near-${limit}-${metric}`,
        title: `Nearest ${limit}, beside ${metric === 'sphere' ? 'a great-circle search' : 'rbush-knn'}`,
        unit: 'ms',
        targets: { Target: { ratio: 0.5 } },
        ...(await timeQuery({ write: finder.write, cycle: origins.length, run, describe }, seconds)),
      })
    }
  }
  return lines
}
