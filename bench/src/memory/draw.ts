import type { Random } from '../data/random'
import type { Filter } from './engine'
import type { PlainArray } from './plain-array'

/** Values come from random documents, so that on skewed data the common ones are asked for most. */
export function drawValue<T extends string | number>({ rows }: PlainArray, field: string, random: Random): T {
  return random.pick(rows)[field] as T
}

/** One status, three adjacent levels and five different owners. At least one document matches. */
export function drawFilter(plain: PlainArray, random: Random): Filter {
  const { status, level, owner } = plain.fields
  const match = random.pick(plain.rows)
  const owners = new Set([match[owner] as string])
  while (owners.size < 5) owners.add(drawValue(plain, owner, random))
  const middle = match[level] as number
  return { status: match[status] as string, minLevel: middle - 1, maxLevel: middle + 1, owners: [...owners] }
}

/** Above the sort key of every generated row. */
export function nextOrder({ rows, fields }: PlainArray): number {
  return 1 + rows.reduce((max, row) => Math.max(max, row[fields.order] as number), 0)
}
