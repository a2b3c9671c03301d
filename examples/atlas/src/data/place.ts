export const KINDS = [
  'Capital',
  'Regional seat',
  'District seat',
  'Local seat',
  'Town or village',
  'Neighbourhood',
  'Other',
] as const

export type Kind = (typeof KINDS)[number]

export type Position = [longitude: number, latitude: number]

export type Place = {
  /** The rank by population when the data was loaded, from 0. */
  id: number
  name: string
  /** The name in a form whose plain order is alphabetical, so that an index can sort by it. */
  sortName: string
  country: string
  kind: Kind
  population: number
  location: { type: 'Point'; coordinates: Position }
}

export interface PlacesFile {
  /** Names by country code. */
  countries: Record<string, string>
  /** The most populous first. */
  rows: [name: string, countryCode: string, kind: Kind, population: number, ...Position][]
}

export function sortNameOf(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\p{M}\p{Lm}'‘’`]/gu, '')
    .toLowerCase()
}

const MAX_POPULATION = 10_000_000_000

/** What is wrong with a population as a person typed it, if anything. */
export function populationProblem(text: string): string | undefined {
  if (!/^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim())) return 'Enter a whole number of people, such as 25,000.'
  if (parsePopulation(text) > MAX_POPULATION) return 'Enter at most 10,000,000,000.'
}

export function parsePopulation(text: string): number {
  return Number(text.replaceAll(',', ''))
}

export function nameProblem(text: string): string | undefined {
  if (text.trim() === '') return 'A place needs a name.'
  if (text.trim().length > 200) return 'Enter at most 200 characters.'
}
