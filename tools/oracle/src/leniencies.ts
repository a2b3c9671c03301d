import type { Answer, Question } from './question'

/**
 * What MongoDB refuses, by its message, and the released API answers. Programs may rely on those answers, so they stay.
 * Each is listed in `docs/queries.md` or `docs/writes.md`, under the name that it has here.
 */
const LENIENCIES: Record<string, RegExp> = {
  'queries.md: sorts by two arrays, and by an ambiguous position': /parallel arrays|^Ambiguous field name/,
  'queries.md: fields may name a field and its parent': /^Path collision/,
  'queries.md: caseFirst at any strength': /^'caseFirst' is invalid unless/,
  'queries.md: expressions give null for a missing operand':
    /^(\$in requires an array|\$strLenCP requires|The argument to \$size|\$substrCP: .* numeric).*(missing|null)|^\$switch (could not|requires at least)|^\$ifNull needs at least/,
  'queries.md: expressions take operands as JavaScript does':
    /^(\$substrCP: .* (integ|nonneg)|Third argument to \$slice|\w+ argument to \$slice can't be rep|\$arrayElemAt's second argument must be rep|\$split requires a non-empty|\$sqrt's argument|\$pow cannot take a base|\$filter: limit|\$regexMatch(: found regex option| needs 'input')|can't convert from BSON type \w+ to String)/,
  'queries.md: an unknown option gets a warning':
    /^(Unrecognized parameter to \$(filter|map|cond)|\$(switch|regexMatch) found an unknown argument|The array filter for identifier .* was not used)/,
  'writes.md: a path goes through null as through a missing field':
    /^(Cannot create field .* in element|[Cc]annot use the part .* the element) \(?\{[^:]+: null\}/,
  'writes.md: other operators may build on $setOnInsert': /^Updating the path .* would create a conflict/,
  'writes.md: an upsert takes all the values of $all': /^cannot infer query fields to set, path .* is matched twice/,
  'writes.md: $bit takes any whole number':
    /non-integer type double|^The \$bit modifier field must be an Integer.*'double'/,
}

/** The name under which the manual says that we answer this question, though MongoDB does not. */
export function leniencyFor(question: Question, theirs: Answer, ours: Answer): string | undefined {
  if (!('refusal' in theirs && 'rows' in ours)) return undefined
  const [name] = Object.entries(LENIENCIES).find(([, message]) => message.test(theirs.refusal)) ?? []
  const hasSetOnInsert = question.type === 'update' && '$setOnInsert' in question.modifier
  return name?.includes('$setOnInsert') && !hasSetOnInsert ? undefined : name
}
