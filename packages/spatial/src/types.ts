/** Longitude, then latitude, in degrees. A third number, the altitude, is ignored. */
export type Position = readonly number[]

/** A GeoJSON point. */
export interface Point {
  type: 'Point'
  coordinates: Position
}

type Area =
  | { type: 'Polygon'; coordinates: readonly (readonly Position[])[] }
  | { type: 'MultiPolygon'; coordinates: readonly (readonly (readonly Position[])[])[] }

/** A GeoJSON geometry. The types of `@types/geojson` fit it. */
export type Geometry =
  | Point
  | Area
  | { type: 'MultiPoint' | 'LineString'; coordinates: readonly Position[] }
  | { type: 'MultiLineString'; coordinates: readonly (readonly Position[])[] }
  | { type: 'GeometryCollection'; geometries: readonly Geometry[] }

/** The operand of `$geoWithin`. */
export type GeoWithin =
  | { $geometry: Area }
  /** South-west corner, then north-east. A west edge that lies east of the east edge spans the date line. */
  | { $box: readonly [Position, Position] }
  /** A centre, and a radius in radians. */
  | { $centerSphere: readonly [Position, number] }

/** The operand of `$near`. Distances are in metres. */
export interface Near {
  $geometry: Point
  $maxDistance?: number | undefined
  $minDistance?: number | undefined
}
