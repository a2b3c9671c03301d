// Runs the `start` script of one folder of examples/, and passes any further arguments to it.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'

const examples = new URL('../../examples/', import.meta.url)
const names = readdirSync(examples).filter((name) => existsSync(new URL(`${name}/package.json`, examples)))
const [name, ...rest] = process.argv.slice(2)

if (!names.includes(name)) {
  const problem = name === undefined ? 'Name an example' : `There is no example "${name}"`
  console.error(`${problem}. Usage: npm run example -- <${names.join('|')}>`)
  process.exit(2)
}

// The pnpm that started this script need not be on the PATH.
const { status, error } = spawnSync(process.execPath, [process.env.npm_execpath, 'run', 'start', ...rest], {
  cwd: new URL(name, examples),
  stdio: 'inherit',
})
if (error) throw error
process.exit(status ?? 1)
