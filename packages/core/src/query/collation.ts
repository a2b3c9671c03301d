import { keyOf } from '../values/compare'
import { type Doc, isPlainObject } from '../values/document'
import { QueryError } from '../values/errors'
import { warnOfUnknownOptions } from '../values/options'
import { assertArgument } from './operand'

const OPTIONS =
  'locale strength caseLevel caseFirst numericOrdering alternate normalization ' +
  'sensitivity numeric ignorePunctuation collation usage localeMatcher'

/** Takes the options of `Intl.Collator`, and MongoDB's as far as that has their like. It always normalizes. */
function createCollator(options: Doc): Intl.Collator {
  const { locale, strength = 3, caseLevel, caseFirst, numericOrdering, alternate, backwards, maxVariable } = options
  warnOfUnknownOptions('collation', options, OPTIONS.split(' '))
  assertArgument([1, 2, 3].includes(strength as number), 'collation', 'a strength of 1, 2 or 3', strength)
  assertArgument(!backwards && maxVariable !== 'space', 'collation', 'no backwards or maxVariable', options)
  const sensitivities = caseLevel ? ['case', 'variant', 'variant'] : ['base', 'accent', 'variant']
  const settings = {
    sensitivity: sensitivities[(strength as number) - 1],
    numeric: numericOrdering,
    ignorePunctuation: alternate && alternate === 'shifted',
    ...options,
    caseFirst: caseFirst === 'off' ? 'false' : caseFirst,
  }
  try {
    const tag = typeof locale === 'string' ? locale.replaceAll('_', '-') : (locale as undefined)
    return new Intl.Collator(tag, settings as Intl.CollatorOptions)
  } catch (cause) {
    throw new QueryError(`Invalid collation: ${(cause as Error).message}`, { value: options, cause })
  }
}

const collators = new Map<string, Intl.Collator>()

/** A collator takes far longer to make than a query takes to run. */
export function collatorFor(collation: unknown): Intl.Collator | undefined {
  if (collation == null) return undefined
  assertArgument(isPlainObject(collation), 'collation', "an object such as { locale: 'en' }", collation)
  if (collation.locale === 'simple') return undefined
  const key = keyOf(collation)
  if (collators.size >= 100) collators.clear()
  if (!collators.has(key)) collators.set(key, createCollator(collation))
  return collators.get(key)
}
