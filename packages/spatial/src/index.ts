import type { Geometry, GeoWithin, Near } from './types'

export { spatial } from './spatial'
export type { Geometry, GeoWithin, Near, Point, Position } from './types'

/** Takes the spatial operators away from fields that cannot hold a geometry. */
type OnGeometry<V, Operand> = unknown extends V ? Operand : V extends object ? Operand : never

declare module '@eddydb/core' {
  interface IndexOperators<V> {
    /** Matches a geometry that lies wholly in a region, border included. The field needs a `spatial()` index. */
    $geoWithin?: OnGeometry<V, GeoWithin>
    /** Matches a geometry that shares a point with this one. The field needs a `spatial()` index. */
    $geoIntersects?: OnGeometry<V, { $geometry: Geometry }>
    /** Orders an unsorted query by distance, nearest first. The field needs a `spatial()` index. */
    $near?: OnGeometry<V, Near>
    /** The same as `$near`. */
    $nearSphere?: OnGeometry<V, Near>
    /** In metres, beside `$near`. */
    $maxDistance?: OnGeometry<V, number> | undefined
    /** In metres, beside `$near`. */
    $minDistance?: OnGeometry<V, number> | undefined
  }
}
