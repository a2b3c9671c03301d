import { execFile } from 'node:child_process'
import { cp, mkdir, realpath, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import manifest from '../../package.json'
import { temporaryFolder } from '../testing/command'

const PACKAGE = join(import.meta.dirname, '../..')

/** The built package with all that it needs but `missing`. */
async function installWithout(missing: string): Promise<string> {
  const folder = await temporaryFolder()
  for (const part of ['bin', 'dist', 'package.json']) {
    await cp(join(PACKAGE, part), join(folder, part), { recursive: true })
  }
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    if (name === missing) continue
    const link = join(folder, 'node_modules', name)
    await mkdir(dirname(link), { recursive: true })
    await symlink(await realpath(join(PACKAGE, 'node_modules', name)), link, 'junction')
  }
  return folder
}

it.each([
  ['@electric-sql/pglite', 'data'],
  ['pg', 'postgres://127.0.0.1:0/never-reached'],
])('says to install %s, from the command and from CommonJS', async (driver, database) => {
  const cwd = await installWithout(driver)
  const env = { PORT: '0', DATABASE_URL: driver === 'pg' ? database : '' }
  const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { cwd, env })
  const advice = `This database needs the package ${driver}. Install it with: npm install ${driver}\n`
  await expect(node('bin/eddydb-server.js')).rejects.toMatchObject({ code: 1, stderr: `eddydb-server: ${advice}` })
  const program = `require('./dist/index.cjs').createSyncServer({ database: '${database}' }).ready()
    .catch((error) => console.log(error.name, error.message))`
  expect((await node('-e', program)).stdout).toBe(`SyncError ${advice}`)
})
