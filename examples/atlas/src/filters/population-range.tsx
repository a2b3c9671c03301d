import { type ReactNode, useState } from 'react'
import { parsePopulation, populationProblem } from '../data/place'
import type { Filters } from '../data/query'

type Draft = Record<'$gte' | '$lte', string>

function read(draft: Draft): { range: Filters['population']; problem?: string } {
  const filled = Object.entries(draft).filter(([, text]) => text.trim() !== '')
  const range: Filters['population'] = Object.fromEntries(filled.map(([end, text]) => [end, parsePopulation(text)]))
  const isBackwards = (range.$gte ?? 0) > (range.$lte ?? Infinity)
  const problem = filled.map(([, text]) => populationProblem(text)).find(Boolean)
  return { range, problem: problem ?? (isBackwards ? 'The minimum is above the maximum.' : undefined) }
}

/** While the text makes no sense, the last range that did stays in force. */
export function PopulationRange({ onChange }: { onChange(range: Filters['population']): void }): ReactNode {
  const [draft, setDraft] = useState<Draft>({ $gte: '', $lte: '' })
  const { problem } = read(draft)

  const edit = (next: Draft) => {
    setDraft(next)
    const { range, problem } = read(next)
    if (!problem) onChange(range)
  }
  const field = (end: keyof Draft, label: string) => (
    <input
      inputMode="numeric"
      aria-label={`${label} population`}
      aria-invalid={!!problem && draft[end] !== ''}
      aria-describedby="range-problem"
      placeholder={label}
      value={draft[end]}
      onChange={(event) => edit({ ...draft, [end]: event.target.value })}
    />
  )

  return (
    <fieldset>
      <legend>Population</legend>
      <div className="range">
        {field('$gte', 'Minimum')} to {field('$lte', 'Maximum')}
      </div>
      <p id="range-problem" className="problem" aria-live="polite">
        {problem}
      </p>
    </fieldset>
  )
}
