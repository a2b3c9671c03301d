import { type Case, isDoc } from '../question'
import type { Random } from '../random'
import { Operands, type Signatures } from './operands'

/** The operand with an argument too many or too few. */
function malformed(random: Random, operand: unknown): unknown {
  if (Array.isArray(operand)) return random.chance(0.5) ? [...operand, 1, 1] : operand.slice(0, -1)
  if (!isDoc(operand) || '$literal' in operand) return random.pick([[], [operand, operand]])
  return random.chance(0.5) ? { ...operand, unknown: 1 } : Object.fromEntries(Object.entries(operand).slice(1))
}

/** One operator, whose name stands in the signatures once for each share of the cases that it gets. */
export function expressionCase(random: Random, signatures: Signatures): Case {
  const operators = Object.entries(signatures).flatMap(([names, make]) =>
    names.split(' ').map((name) => ({ name, make })),
  )
  const { name, make } = random.pick(operators)
  const operands = new Operands(random)
  const operand = make(operands)
  const isMalformed = random.chance(0.02)
  const expression = { [name]: isMalformed ? malformed(random, operand) : operand }
  return {
    label: isMalformed ? `malformed ${name}` : name,
    question: { type: 'evaluate', document: operands.document, expression },
  }
}
