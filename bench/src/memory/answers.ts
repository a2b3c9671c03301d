import type { Row } from '../data/shape'

/** What an engine answered, in short, by the step at which it did. */
export type Answers = Map<number, string>

/** FNV-1a. A page has no hash of its own that answers at once. */
function hash(text: string): string {
  let sum = 0x811c9dc5
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193)
  return (sum >>> 0).toString(16)
}

/** Covers the id and the named fields of every row, with their types. */
export function summarize(rows: Row[], fields: string[], order: 'ordered' | 'unordered'): string {
  const lines = rows.map((row) => JSON.stringify([row.id, ...fields.map((field) => row[field])]))
  if (order === 'unordered') lines.sort()
  return `${rows.length} documents #${hash(lines.join('\n'))}`
}

/**
 * Every early step is checked, which covers all that a slow engine runs, and a spread of the later ones. Checking
 * all would take longer than the benchmark, and would empty the processor's caches between timed steps.
 * The stride is odd, so that it meets both the steps that make a write and those that undo it.
 */
export function isChecked(step: number): boolean {
  return step < 40 || step % 101 === 0
}

/** Describes the first wrong answer, if there is one. */
export function findMismatch(answers: Answers, expected: (step: number) => string): string | undefined {
  if (answers.size === 0) return 'no answer was recorded'
  for (const [step, answer] of answers) {
    const right = expected(step)
    if (answer !== right) return `step ${step} gave ${answer}, but a plain array gives ${right}`
  }
  return undefined
}
