import type { Selector } from '@eddydb/core'
import type { Geometry, Point } from './index'

type Place = Selector<{ id: string; name: string; at: Point; outline?: Geometry | null; stops: Point[] }>

declare const here: Point

export const accepted: Place[] = [
  { at: { $near: { $geometry: { type: 'Point', coordinates: [10, 60] }, $maxDistance: 500 } }, name: 'Oslo' },
  { stops: { $near: { $geometry: here }, $maxDistance: 500 } },
  { outline: { $geoIntersects: { $geometry: here } } },
  { at: { $geoWithin: { $centerSphere: [here.coordinates, 0.1] } } },
]

export const refused: Place[] = [
  // @ts-expect-error A string holds no geometry.
  { name: { $near: { $geometry: here } } },
  // @ts-expect-error Nothing lies within a point.
  { at: { $geoWithin: { $geometry: here } } },
  // @ts-expect-error The point goes under $geometry.
  { at: { $near: [10, 60] } },
  // @ts-expect-error A distance is a number of metres.
  { at: { $near: { $geometry: here }, $maxDistance: '5km' } },
]
