import { Collection, createIndex } from '@eddydb/core'
import { dataSets } from '../data/data-sets'
import { createRandom, type Random } from '../data/random'
import { type Fields, indexedFields, type Row } from '../data/shape'
import { collectGarbage, sample, type Sampling } from '../harness/measure'
import type { Line } from '../harness/side-by-side'
import type { Options, Target } from '../harness/suite'

/** What the cases of this suite share: the rows, a way to load them, and the lines measured so far. */
export class Workbench {
  readonly lines: Line[] = []
  readonly random: Random = createRandom(6)
  readonly fields: Fields
  readonly rows: Row[]

  constructor(readonly options: Options) {
    const { fields, generate } = dataSets[options.data]
    this.fields = fields
    this.rows = JSON.parse(JSON.stringify(generate(options.size, options.lists))) as Row[]
  }

  /** With the indexes of the in-memory suite. */
  load(): Collection<Row> {
    const collection = new Collection<Row>({ indices: indexedFields(this.fields).map((field) => createIndex(field)) })
    collection.insertMany(this.rows)
    return collection
  }

  /** A sort key beside that of a random row. */
  someOrder(): number {
    return (this.random.pick(this.rows)[this.fields.order] as number) + this.random.below(1000) / 1000
  }

  /** Adds a line, and returns its figure. */
  async time<T>(
    title: string,
    sampling: Partial<Sampling<T>> & Pick<Sampling<T>, 'run'>,
    target?: Target,
  ): Promise<number> {
    await collectGarbage()
    const { median } = await sample({ seconds: this.options.seconds, maxSteps: 20_000, ...sampling })
    this.lines.push({ name: title, title, unit: 'ms', figure: median, ...(target && { targets: { Target: target } }) })
    return median.value
  }
}
