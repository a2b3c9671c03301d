import { extensions } from './extensions'
import { assertArgument } from './operand'
import { compileRareProjection } from './rare-projection'
import { type FieldUpdate, isWhole } from './update-operators'

const BIT_OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
}

function compileBit(operand: unknown, path: string): FieldUpdate {
  const steps = Object.entries(Object(operand) as Record<string, number | bigint>)
  const isSound =
    steps.length > 0 && steps.every(([name, bits]) => Object.hasOwn(BIT_OPERATIONS, name) && isWhole(bits))
  assertArgument(isSound, '$bit', 'whole numbers for and, or and xor', operand, path)
  return (current = 0) => {
    assertArgument(isWhole(current), '$bit', 'a field that holds a whole number', current, path)
    const result = steps.reduce((bits, [name, other]) => BIT_OPERATIONS[name]!(bits, BigInt(other)), BigInt(current))
    return typeof current === 'bigint' || !Number.isSafeInteger(Number(result)) ? result : Number(result)
  }
}

/**
 * Adds `$bit` to updates, and `$slice`, `$elemMatch` and `$` to `fields`, for all collections. An app that does not call
 * it does not ship them. A second call changes nothing.
 *
 * @example
 * addRareOperators()
 * todos.find({}, { fields: { tags: { $slice: 3 } } }).fetch()
 */
export function addRareOperators(): void {
  extensions().rare = { compileBit, compileProjection: compileRareProjection }
}
