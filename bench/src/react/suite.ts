import { compare, type Figure, type ReportRow, type Suite } from '../harness/suite'
import { createSuite } from '../memory/suite'

const SUBJECT = 'eddydb'
const ENGINES = [SUBJECT, 'signaldb', 'tanstack']
/** How many times the cost of bare `observeChanges` a binding may take. */
const ALLOWANCE = 3

/** The modules that each case measures, by engine. */
const cases: Record<string, { title: string; modules: Record<string, string> }> = {
  observe: { title: 'Heard by bare observeChanges', modules: { [SUBJECT]: '../memory/engines/eddydb' } },
  effect: { title: 'Heard by a Preact effect', modules: { [SUBJECT]: './engines/eddydb-effect' } },
  render: {
    title: 'Rendered through the React binding',
    modules: Object.fromEntries(ENGINES.map((engine) => [engine, `./engines/${engine}`])),
  },
  floor: { title: 'Rendered by React with no database', modules: { [SUBJECT]: './engines/no-database' } },
}

/** The in-memory suite's live case, with its writes and its check of the answers, heard through a framework. */
export const suite: Suite = {
  engines: ENGINES,
  cases: Object.keys(cases),
  async run(options, progress) {
    const rows: ReportRow[] = []
    const failures: string[] = []
    for (const name of options.cases) {
      const { title, modules } = cases[name]!
      const engines = options.engines.filter((engine) => engine in modules)
      if (engines.length === 0) continue
      const urls = Object.fromEntries(
        engines.map((engine) => [engine, new URL(`${modules[engine]}.ts`, import.meta.url)]),
      )
      const report = await createSuite(urls).run({ ...options, engines, cases: ['live'] }, (message) =>
        progress(`${name}: ${message}`),
      )
      const { figures } = report.rows.find((row) => row.name === 'live')!
      rows.push({ name, title, unit: 'ms', figures, comparison: compare(figures, SUBJECT) })
      failures.push(...report.failures.map((failure) => `${name}: ${failure}`))
    }
    const [size, lists] = [options.size, options.lists].map((count) => count.toLocaleString('en'))
    return {
      title: `One write through a framework: ${size} ${options.data}, ${lists} live lists`,
      subject: SUBJECT,
      engines: options.engines,
      rows: withTargets(rows),
      notes: [`Times are medians. The target is ${ALLOWANCE} times bare observeChanges.`],
      failures,
    }
  },
}

/** Also sets the binding's own share apart from React's, as the difference of their medians. */
function withTargets(rows: ReportRow[]): ReportRow[] {
  const own = (name: string): Figure | undefined => rows.find((row) => row.name === name)?.figures[SUBJECT]
  const [bare, render, floor] = [own('observe'), own('render'), own('floor')]
  const share: ReportRow[] = []
  if (render && floor && render.value > floor.value) {
    const figure = { value: render.value - floor.value, samples: Math.min(render.samples, floor.samples) }
    share.push({ name: 'share', title: 'The binding, less React', unit: 'ms', figures: { [SUBJECT]: figure } })
  }
  const targets = bare && { Target: { atMost: ALLOWANCE * bare.value } }
  return [...rows, ...share].map((row) => (['observe', 'floor'].includes(row.name) ? row : { ...row, targets }))
}
