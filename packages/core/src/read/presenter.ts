import { assertArgument } from '../query/operand'
import type { Projection } from '../query/projection'
import { readsSoFar } from '../reactive/scope'
import { shared } from '../reactive/shared'
import type { CursorOptions } from '../types/options'
import { isUnchanged } from '../values/compare'
import { mutableCopy } from '../values/copy'
import type { Doc } from '../values/document'

type Transforms = Pick<CursorOptions<Doc, Doc, unknown>, 'transform' | 'transformAll'>

/** Turns stored documents into what readers get, keeping the identity of each for as long as its document does. */
export class Presenter {
  readonly #instances = new WeakMap<Doc, unknown>()
  readonly #enriched = new WeakMap<Doc, Doc>()
  readonly #transforms: Transforms
  readonly #isMutable: boolean

  constructor(
    transforms: Transforms,
    readonly primaryKey: string,
    isMutable: boolean,
  ) {
    this.#transforms = transforms
    this.#isMutable = isMutable
  }

  get hasTransformAll(): boolean {
    return !!this.#transforms.transformAll
  }

  /**
   * What `transformAll` or a function of `derive` returns is compared with what it returned before. A field-tracked
   * document in it would always equal its earlier self, since both show the present values, so their queries give
   * plain ones.
   */
  get allowsFieldTracking(): boolean {
    return !this.hasTransformAll && shared.enriching + shared.deriving === 0
  }

  /** A stored value as a reader may have it. */
  readonly expose = <V>(value: V): V => (this.#isMutable ? mutableCopy(value) : value)

  present(document: Doc): unknown {
    const { transform } = this.#transforms
    if (this.#isMutable) return transform ? transform(mutableCopy(document)) : mutableCopy(document)
    if (!transform) return document
    if (this.#instances.has(document)) return this.#instances.get(document)
    const reads = readsSoFar()
    const instance = transform(document)
    // A transform that queries must run on each read, for its answer to be fresh and its reads to be tracked.
    if (readsSoFar() === reads) this.#instances.set(document, instance)
    return instance
  }

  /** A new array. */
  presentAll(documents: readonly Doc[]): unknown[] {
    return this.#isMutable || this.#transforms.transform ? documents.map((one) => this.present(one)) : documents.slice()
  }

  /** Runs `transformAll`, on copies to which it may add fields, and then the projection. */
  enrich(documents: readonly Doc[], fields: unknown, project: Projection | undefined): Doc[] {
    const { primaryKey } = this
    const enriched = this.#enriched
    const copies = documents.map((document) => (this.#isMutable ? mutableCopy(document) : { ...document }))
    const sources = new Map(documents.map((document) => [document[primaryKey], document]))
    let items: Doc[]
    shared.enriching++
    try {
      items = this.#transforms.transformAll!(copies, fields as undefined)
    } finally {
      shared.enriching--
    }
    assertArgument(Array.isArray(items), 'transformAll', 'to return an array', items)
    return items.map((item) => {
      const source = sources.get(item[primaryKey])
      const result = project ? project(item) : item
      if (!source) return result
      if (!isUnchanged(enriched.get(source), result)) enriched.set(source, result)
      return enriched.get(source)!
    })
  }
}
