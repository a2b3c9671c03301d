import type { Answer } from './question'
import { show } from './text'
import type { Difference, Verdict } from './verdict'

export interface Group {
  count: number
  /** The shortest few. */
  examples: Difference[]
}

const lengthOf = ({ question }: Difference): number => show(question).length

/** The verdicts of one kind of case, with the differences grouped by operator and nature. */
export class Report {
  cases = 0
  /** The cases that MongoDB refused. Were they most, the kind would test little. */
  refused = 0
  different = 0
  readonly declared = new Map<string, number>()
  readonly groups = new Map<string, Group>()

  constructor(readonly examplesPerGroup: number) {}

  add(label: string, theirs: Answer, verdict: Verdict): void {
    this.cases++
    if ('refusal' in theirs) this.refused++
    if (verdict.is === 'declared') this.declared.set(verdict.rule, (this.declared.get(verdict.rule) ?? 0) + 1)
    if (verdict.is !== 'different') return
    this.different++
    const name = `${label}: ${verdict.nature}`
    const { count, examples } = this.groups.get(name) ?? { count: 0, examples: [] }
    const shortest = [...examples, verdict].sort((a, b) => lengthOf(a) - lengthOf(b)).slice(0, this.examplesPerGroup)
    this.groups.set(name, { count: count + 1, examples: shortest })
  }
}

function showAnswer(answer: Answer): string {
  return 'rows' in answer ? show(answer.rows) : Object.values(answer).join().slice(0, 160)
}

export function showDifference({ question, theirs, ours }: Difference): string {
  const parts = Object.entries(question)
    .filter(([key, part]) => key !== 'type' && key !== 'isOrdered' && show(part).length > 2)
    .map(([key, part]) => `${key} ${show(part)}`)
  return `    ${parts.join('  ')}\n      MongoDB ${showAnswer(theirs)}\n      EddyDB  ${showAnswer(ours)}`
}
