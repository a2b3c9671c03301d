import type { Candidates } from '@eddydb/core/extend'
import type { FieldTerms, Variant } from './field-terms'
import { eachAmong } from './postings'
import { addScores, type FieldSearch, rarityOf } from './relevance'
import type { Sought, TextOperator } from './text-operator'

/** Where one word of a search is found, in any field and any form. */
interface Sources {
  variants: Variant[]
  /** The number of their postings, in which a document may count more than once. */
  size: number
}

/**
 * One search in one or more fields, good until the next write to them. It finds what `testAcross` accepts, and scores
 * the matches only if it is asked for their order.
 */
export class Search {
  private readonly fields: FieldSearch[]
  private readonly versions: number[]
  private readonly sources = new Map<string, Sources>()
  private readonly slots: Set<number>
  private order: number[] | undefined

  /** `operators[i]` is the search as the rules of `terms[i]` read it. */
  constructor(terms: readonly FieldTerms[], operators: readonly TextOperator[]) {
    this.fields = terms.map((field, i) => this.lookUp(field, operators[i]!))
    this.versions = terms.map((field) => field.version)
    this.slots = this.match(operators[0]!)
    for (let i = 1; i < operators.length; i++) {
      const operator = operators[i]!
      // Mostly, all fields read a search alike.
      if (operators.slice(0, i).some((earlier) => asksNoMore(earlier, operator))) continue
      for (const slot of this.match(operator)) this.slots.add(slot)
    }
  }

  /** Whether it is this search, in these fields as they are now. */
  answers(terms: readonly FieldTerms[], { key }: TextOperator): boolean {
    const { fields, versions } = this
    if (fields.length !== terms.length || fields[0]!.operator.key !== key) return false
    return terms.every((field, i) => field === fields[i]!.terms && field.version === versions[i])
  }

  candidates(): Candidates {
    const { slots } = this
    return { size: slots.size, exact: true, slots: () => slots, has: (slot) => slots.has(slot) }
  }

  /** The matches, best first and ties by rising slot. */
  ranking(): number[] {
    return (this.order ??= this.slots.size > 1 ? this.rank() : [...this.slots])
  }

  private lookUp(terms: FieldTerms, operator: TextOperator): FieldSearch {
    const variants = new Map<Sought, Variant[]>()
    for (const [word, forms] of operator.required) {
      const sources = this.sources.get(word) ?? { variants: [], size: 0 }
      this.sources.set(word, sources)
      for (const form of forms) {
        if (!variants.has(form)) variants.set(form, terms.variantsOf(form))
        for (const variant of variants.get(form)!) {
          sources.variants.push(variant)
          sources.size += variant.postings.size
        }
      }
    }
    return { terms, operator, variants }
  }

  /** It starts from the rarest word, so a common one costs only a probe for each document that is left. */
  private match({ required }: TextOperator): Set<number> {
    const words = [...required.keys()].map((word) => this.sources.get(word)!).sort((a, b) => a.size - b.size)
    let slots: Set<number> | undefined
    for (const { variants } of words) {
      const kept = new Set<number>()
      for (const { postings } of variants) eachAmong(postings, slots, ({ slot }) => kept.add(slot))
      slots = kept
    }
    return slots ?? new Set()
  }

  private rank(): number[] {
    const { fields, slots, sources } = this
    // A word is as rare in one field as in another. Otherwise a surname among first names would outrank the surname.
    const texts = fields.reduce((sum, { terms }) => sum + terms.size, 0)
    const rarity = (word: string): number => rarityOf(sources.get(word)!.size, texts)
    const ranked = Array.from(slots, (slot) => ({ slot, score: 0 }))
    for (const field of fields) addScores(ranked, slots, field, rarity)
    // The last bits of a sum depend on the order of its parts. They must not decide a tie.
    ranked.sort((a, b) => Math.fround(b.score) - Math.fround(a.score) || a.slot - b.slot)
    return ranked.map(({ slot }) => slot)
  }
}

/** Whether one reading finds all that another does. */
function asksNoMore({ required }: TextOperator, other: TextOperator): boolean {
  return required.size > 0 && [...required.keys()].every((word) => other.required.has(word))
}
