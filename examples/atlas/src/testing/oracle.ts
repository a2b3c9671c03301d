import { type City, readCities } from '../../places-file'

// Answers worked out from the source data with plain arrays, and none of the app's code.

export const cities = readCities()

const regions = new Intl.DisplayNames('en', { type: 'region' })

export const countryOf = (city: Pick<City, 'country'>) => regions.of(city.country)!

export const peopleIn = (matches: City[]) => matches.reduce((sum, city) => sum + city.population, 0)

export const largest = (matches: City[], count: number) =>
  matches
    .toSorted((a, b) => b.population - a.population)
    .slice(0, count)
    .map((city) => city.name)

export function byCountry(matches: City[]) {
  const sums = new Map<string, number>()
  for (const { country, population } of matches) sums.set(country, (sums.get(country) ?? 0) + population)
  return [...sums]
    .map(([country, people]) => [countryOf({ country }), people] as const)
    .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
    .slice(0, 10)
}

export const hasWordStarting = (city: City, prefix: string) =>
  city.name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('æ', 'ae')
    // Tied words are also found as one: s'Arenal as "sarenal".
    .replace(/\S*['’-]\S*/g, (tied) => `${tied} ${tied.replace(/['’-]/g, '')}`)
    .split(/[^\p{L}\p{N}]+/u)
    .some((word) => word.startsWith(prefix))

/** By the spherical law of cosines, where the app uses haversines. */
export function kilometres(from: number[], city: City) {
  const [x1, y1, x2, y2] = [...from, ...city.loc.coordinates].map((degrees) => (degrees * Math.PI) / 180)
  return 6371.0088 * Math.acos(Math.sin(y1!) * Math.sin(y2!) + Math.cos(y1!) * Math.cos(y2!) * Math.cos(x2! - x1!))
}
