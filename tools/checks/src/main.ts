import { parseArgs } from 'node:util'

/** A check resolves to the problems that it found. Each is loaded on demand, since their tools are slow to load. */
const checks: Record<string, (options: { verbose: boolean }) => Promise<string[]>> = {
  manifests: async () => (await import('./manifests')).checkManifests(),
  api: async () => (await import('./api/report')).checkReports(),
  circles: async () => (await import('./circles')).checkCircles(),
  comments: async () => (await import('./api/comments')).checkComments(),
  examples: async () => (await import('./samples/examples')).checkExamples(),
  bundles: async () => (await import('./bundles/contents')).checkContents(),
  names: async () => (await import('./bundles/internal-names')).checkInternalNames(),
  size: async ({ verbose }) => (await import('./bundles/size')).checkSize(verbose),
  samples: async ({ verbose }) => (await import('./samples/check')).checkSamples(verbose),
  install: async () => (await import('./install/check')).checkInstalls(),
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { verbose: { type: 'boolean', default: false }, except: { type: 'string', multiple: true, default: [] } },
})

const unknown = [...positionals, ...values.except].find((name) => !Object.hasOwn(checks, name))
if (unknown !== undefined) {
  console.error(`There is no check "${unknown}". The checks are: ${Object.keys(checks).join(', ')}.`)
  process.exit(2)
}

for (const name of positionals.length > 0 ? positionals : Object.keys(checks)) {
  if (values.except.includes(name)) continue
  const start = performance.now()
  const problems = await checks[name]!(values).catch((error: Error) => [error.stack ?? String(error)])
  for (const problem of problems) console.error(problem)
  console.log(`${problems.length > 0 ? 'FAILED' : 'ok'} ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`)
  if (problems.length > 0) process.exitCode = 1
}
