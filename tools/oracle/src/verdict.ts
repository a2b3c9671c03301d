import { agrees } from './agreement'
import { RULES } from './declared'
import { OPERATOR_RULES } from './declared-operators'
import { leniencyFor } from './leniencies'
import type { Answer, Question } from './question'
import { askEddy } from './sides/ours'

export interface Difference {
  question: Question
  theirs: Answer
  ours: Answer
  /** How the answers differ, and the way of asking that showed it. */
  nature: string
}

export type Verdict = { is: 'same' } | { is: 'declared'; rule: string } | ({ is: 'different' } & Difference)

function natureOf(theirs: Answer, ours: Answer): string {
  if ('crash' in ours) return 'we crash'
  if ('refusal' in ours) return 'we refuse'
  return 'refusal' in theirs ? 'MongoDB refuses' : 'other answer'
}

/** Asks EddyDB, and holds each of its answers against MongoDB's. */
export function judge(question: Question, theirs: Answer): Verdict {
  let verdict: Verdict = { is: 'same' }
  for (const [way, ours] of Object.entries(askEddy(question))) {
    if (agrees(question, theirs, ours)) continue
    const rule =
      [...RULES, ...OPERATOR_RULES].find((one) => one.explains(question, theirs, ours))?.name ??
      leniencyFor(question, theirs, ours)
    if (!rule) return { is: 'different', question, theirs, ours, nature: `${natureOf(theirs, ours)}, ${way}` }
    verdict = { is: 'declared', rule }
  }
  return verdict
}
