import type { Fields, Row } from '../data/shape'
import { LIST_LENGTH, PAGE_LENGTH, type Count, type Filter, type Patch } from './engine'

export interface Write {
  /** The document's place among the generated rows. */
  position: number
  id: string
  patch: Patch
}

/** The right answers, worked out in the most obvious way. Never timed and never changed in place. */
export class PlainArray {
  constructor(
    readonly rows: Row[],
    readonly fields: Fields,
  ) {}

  after(writes: Write[]): PlainArray {
    const rows = [...this.rows]
    for (const { position, patch } of writes) rows[position] = { ...rows[position]!, ...patch }
    return new PlainArray(rows, this.fields)
  }

  filter({ status, minLevel, maxLevel, owners }: Filter): Row[] {
    return this.where(this.fields.status, status).filter((row) => {
      const level = row[this.fields.level] as number
      return level >= minLevel && level <= maxLevel && owners.includes(row[this.fields.owner] as string)
    })
  }

  count({ status, level }: Count): number {
    return this.where(this.fields.status, status).filter((row) => row[this.fields.level] === level).length
  }

  newest(status: string): Row[] {
    return newestFirst(this.where(this.fields.status, status), this.fields).slice(0, PAGE_LENGTH)
  }

  unindexed(value: number): Row[] {
    return this.where(this.fields.unindexed, value)
  }

  list(group: string): Row[] {
    return newestFirst(this.where(this.fields.group, group), this.fields).slice(0, LIST_LENGTH)
  }

  private where(field: string, value: unknown): Row[] {
    return this.rows.filter((row) => row[field] === value)
  }
}

export function newestFirst(rows: Iterable<Row>, { order }: Fields): Row[] {
  return [...rows].sort((a, b) => (b[order] as number) - (a[order] as number))
}
