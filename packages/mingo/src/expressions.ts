import { QueryError } from '@eddydb/core'
import { type Operator, withName } from './operator'
import { arrayOperators } from './operators/arrays'
import { conversionOperators } from './operators/conversions'
import { dateOperators } from './operators/dates'
import { hashOperators } from './operators/hash'
import { mathOperators } from './operators/math'
import { objectOperators } from './operators/objects'
import { regexOperators } from './operators/regex'
import { setOperators } from './operators/sets'
import { statisticsOperators } from './operators/statistics'
import { stringOperators } from './operators/strings'
import { variableOperators } from './operators/variables'

/** `$function` runs code. The others give another answer each time, which would corrupt a live query. */
const REFUSED = ['$function', '$rand', '$sampleRate']

const refuse = (name: string) => (): never => {
  throw new QueryError(`${name} is not supported: a query must give one answer for one document, and runs no code.`)
}

/** MongoDB's expression operators that core lacks. */
export function expressionOperators(): Record<string, Operator> {
  const operators = {
    ...arrayOperators(),
    ...conversionOperators(),
    ...dateOperators(),
    ...hashOperators(),
    ...mathOperators(),
    ...objectOperators(),
    ...regexOperators(),
    ...setOperators(),
    ...statisticsOperators(),
    ...stringOperators(),
    ...variableOperators(),
  }
  return Object.fromEntries([
    ...Object.entries(operators).map(([name, operator]) => [name, withName(name, operator)]),
    ...REFUSED.map((name) => [name, refuse(name)]),
  ])
}
