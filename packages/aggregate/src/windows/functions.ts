import { getField, isPlainObject, isUnchanged } from '@eddydb/core/extend'
import type { Accumulation } from '../accumulators/accumulator'
import { ACCUMULATORS, compileAccumulator } from '../accumulators/all'
import { check, checkOptions, parseConstant, wholeNumber } from '../checks'
import type { Scope } from '../scope'
import type { SortKey } from '../stages/sort'
import type { Doc } from '../values/document'
import { documentFrame, type Frame, parseFrame } from './frame'
import { SlidingWindow } from './sliding-window'
import type { WindowFunction } from './window-function'

/** `subject` names the function and its field, for errors. */
type Compile = (operand: unknown, sortBy: readonly SortKey[], scope: Scope, subject: string) => WindowFunction

/** A number that follows from a row's position, from the number of the row before, and from whether the two tie. */
function numbering(next: (position: number, previous: number, isTied: boolean) => number): Compile {
  return (operand, sortBy, _, subject) => {
    check(isUnchanged(operand, {}), `${subject} takes an empty object.`, operand)
    check(sortBy.length === 1, `${subject} needs a sortBy of one field.`, operand)
    const { order } = sortBy[0]!
    return {
      read: () => null,
      reach: documentFrame(-Infinity, 0).reach,
      start: (entries, column) => ({
        outputAt(position) {
          if (position === 0) return 1
          const previous = entries[position - 1]!
          const isTied = order(previous.rank[0], entries[position]!.rank[0]) === 0
          return next(position, previous.outputs[column] as number, isTied)
        },
      }),
    }
  }
}

const shift: Compile = (operand, sortBy, scope, subject) => {
  checkOptions(operand, ['output', 'by', 'default'])
  const by = wholeNumber(operand.by)
  check(operand.output !== undefined && by !== undefined, `${subject} needs an output, and a whole by.`, operand)
  check(sortBy.length > 0, `${subject} needs a sortBy.`, operand)
  const fallback = parseConstant(operand.default, `The default of ${subject}`)
  return {
    read: scope.compile(operand.output),
    reach: documentFrame(by, by).reach,
    start: (entries, column) => ({
      outputAt(position) {
        // As in MongoDB, the default also stands for a value that the other row lacks.
        const value = entries[position + by]?.inputs[column]
        return value === undefined ? fallback : value
      },
    }),
  }
}

/** The functions that take no `window`. */
const positional: Record<string, Compile> = {
  $rank: /* @__PURE__ */ numbering((position, previous, isTied) => (isTied ? previous : position + 1)),
  $denseRank: /* @__PURE__ */ numbering((_, previous, isTied) => (isTied ? previous : previous + 1)),
  $documentNumber: /* @__PURE__ */ numbering((position) => position + 1),
  $shift: shift,
}

function accumulating({ read, create }: Accumulation, frame: Frame): WindowFunction {
  return {
    read(document, variables) {
      frame.admit?.(document, variables)
      return read(document, variables)
    },
    reach: frame.reach,
    start: (entries, column, setting, key) => new SlidingWindow(entries, column, frame, () => create(setting, key)),
  }
}

export function parseWindowFunction(
  field: string,
  definition: unknown,
  sortBy: readonly SortKey[],
  scope: Scope,
): WindowFunction {
  const { window, ...rest } = isPlainObject(definition) ? definition : ({} as Doc)
  const entries = Object.entries(rest)
  check(
    entries.length === 1,
    `"${field}" needs one function, such as { $rank: {} }, and may have a window.`,
    definition,
  )
  const [operator, operand] = entries[0]!
  if (ACCUMULATORS.includes(operator)) {
    return accumulating(
      compileAccumulator(operator, operand, field, scope),
      parseFrame(window === undefined ? {} : window, sortBy, scope),
    )
  }
  const compile = getField(positional, operator) as Compile | undefined
  const known = [...Object.keys(positional), ...ACCUMULATORS].join(', ')
  check(compile, `Unknown window function ${operator} for "${field}". The functions are ${known}.`, operator)
  const subject = `${operator} for "${field}"`
  check(window === undefined, `${subject} takes no window.`, window)
  return compile(operand, sortBy, scope, subject)
}
