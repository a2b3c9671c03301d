import type { ReactNode } from 'react'
import { whole } from '../format'

interface Props<V> {
  values: readonly V[]
  counts: Map<string, number>
  chosen: V[]
  onChange(chosen: V[]): void
}

export function Facet<V extends string>({ values, counts, chosen, onChange }: Props<V>): ReactNode {
  return values.map((value) => (
    <label key={value} className="option">
      <input
        type="checkbox"
        checked={chosen.includes(value)}
        onChange={({ target }) => onChange(target.checked ? [...chosen, value] : chosen.filter((v) => v !== value))}
      />
      <span>{value}</span> <small>{whole.format(counts.get(value) ?? 0)}</small>
    </label>
  ))
}
