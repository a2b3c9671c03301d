import { nameProblem, parsePopulation, type Place, populationProblem, type Position, sortNameOf } from '../data/place'
import type { Order } from '../data/query'
import { formatPosition, whole } from '../format'

export interface Editing {
  problem(text: string): string | undefined
  /** The fields to set. */
  parse(text: string): Partial<Place>
}

export interface Column {
  field: Order['field']
  title: string
  text(place: Place): string
  editing?: Editing
}

const EARTH_RADIUS_KM = 6371.0088

function kilometresBetween(from: Position, to: Position): number {
  const radians = Math.PI / 180
  const haversine = (axis: 0 | 1) => Math.sin(((to[axis] - from[axis]) * radians) / 2) ** 2
  const h = haversine(1) + Math.cos(from[1] * radians) * Math.cos(to[1] * radians) * haversine(0)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, h)))
}

export function columnsFor(near: Position | undefined): Column[] {
  return [
    {
      field: 'sortName',
      title: 'Name',
      text: (place) => place.name,
      editing: { problem: nameProblem, parse: (text) => ({ name: text.trim(), sortName: sortNameOf(text.trim()) }) },
    },
    { field: 'country', title: 'Country', text: (place) => place.country },
    { field: 'kind', title: 'Kind', text: (place) => place.kind },
    {
      field: 'population',
      title: 'Population',
      text: (place) => whole.format(place.population),
      editing: { problem: populationProblem, parse: (text) => ({ population: parsePopulation(text) }) },
    },
    {
      field: 'location',
      title: near ? 'Distance' : 'Position',
      text: ({ location: { coordinates } }) =>
        near ? `${whole.format(kilometresBetween(near, coordinates))} km` : formatPosition(coordinates),
    },
  ]
}
