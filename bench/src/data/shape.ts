export type Value = string | number

export interface Row {
  id: string
  [field: string]: Value
}

/** The name that a data set gives to the field in each role. Workloads and engines know only the roles. */
export interface Fields {
  /** Free text; never queried. */
  label: string
  /** A string with few values. */
  status: string
  /** A small whole number, queried by range. */
  level: string
  /** A string with hundreds of values. */
  owner: string
  /** A string with a thousand values or more; each live list shows one. */
  group: string
  /** A number with about a hundred values, which gets no index. */
  unindexed: string
  /** A unique whole number; the greatest is the newest. */
  order: string
}

export interface DataSet {
  fields: Fields
  maxSize: number
  /** Gives the same rows for the same arguments. `groups` is a wish: real data has the groups that it has. */
  generate(size: number, groups?: number): Row[]
}

export function indexedFields({ status, level, owner, group, order }: Fields): string[] {
  return [status, level, owner, group, order]
}
