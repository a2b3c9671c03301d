import { isRecord, warnOfUnknownOptions, warnOnce } from '@eddydb/core/extend'

const GEOJSON_MEMBERS = ['type', 'coordinates', 'geometries']

/** The names of longitude and latitude as a `crs`, which PostGIS and MongoDB write. */
const OWN_CRS = /^(EPSG:4326|urn:ogc:def:crs:(EPSG::4326|OGC:1\.3:CRS84))$/

/** The index has no options, so the warning ends "It takes none". A bare argument, such as `'2d'`, counts as a name. */
export function warnOfIgnoredOptions(options: unknown = {}): void {
  warnOfUnknownOptions('spatial()', typeof options === 'object' ? { ...options } : { [String(options)]: true }, [])
}

/** GeoJSON lets a geometry have members of any name, so only those that were meant to change a query get a warning. */
export function warnOfIgnoredMembers(geometry: unknown): void {
  if (!isRecord(geometry)) return
  for (const name of Object.keys(geometry)) {
    if (/^\$?(max|min)Distance$/.test(name)) {
      warnOnce(`${name} has no effect inside $geometry. Write $${name.replace('$', '')} beside $geometry, in $near.`)
    } else if (name.startsWith('$')) warnOfUnknownOptions('$geometry', { [name]: true }, GEOJSON_MEMBERS)
  }
  const crs = geometry.crs as { properties?: { name?: unknown } } | null | undefined
  const name = crs?.properties?.name
  if (crs != null && !(typeof name === 'string' && OWN_CRS.test(name))) {
    warnOnce('The crs of a $geometry has no effect. Positions are longitude and latitude, and rings wind either way.')
  }
}
