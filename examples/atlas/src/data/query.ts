import type { Cursor, Selector } from '@eddydb/core'
import type { Kind, Place, Position } from './place'
import { places } from './places'

export interface Filters {
  search: string
  country: string[]
  kind: Kind[]
  population: { $gte?: number; $lte?: number }
  near?: Position
  /** How far from `near` to look, in metres. */
  radius: number
}

export interface Order {
  /** `location` means nearest first. */
  field: 'sortName' | 'country' | 'kind' | 'population' | 'location'
  direction: 1 | -1
}

export const NO_FILTERS: Filters = { search: '', country: [], kind: [], population: {}, radius: 1_000_000 }
export const BY_POPULATION: Order = { field: 'population', direction: -1 }
export const BY_DISTANCE: Order = { field: 'location', direction: 1 }
export const PAGE_SIZE = 50

export function selectorOf({ search, country, kind, population, near, radius }: Filters): Selector<Place> {
  const selector: Selector<Place> = {}
  if (near) selector.location = { $near: { $geometry: { type: 'Point', coordinates: near }, $maxDistance: radius } }
  if (search.trim()) selector.name = { $text: { $search: search, $prefix: true } }
  if (country.length > 0) selector.country = { $in: country }
  if (kind.length > 0) selector.kind = { $in: kind }
  if (Object.keys(population).length > 0) selector.population = population
  return selector
}

export function findPage(selector: Selector<Place>, { field, direction }: Order, page: number): Cursor<Place> {
  // Without a sort, $near gives the nearest first.
  const sort = field === 'location' ? undefined : { [field]: direction }
  return places.find(selector, { sort, skip: page * PAGE_SIZE, limit: PAGE_SIZE })
}
