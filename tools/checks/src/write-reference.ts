import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { referenceIndex, referencePages } from './api/reference'
import { packages, root } from './workspace'

const folder = join(root, 'docs/api')
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
writeFileSync(join(folder, 'index.md'), referenceIndex(packages))
for (const pkg of packages) {
  for (const [name, text] of Object.entries(referencePages(pkg))) writeFileSync(join(folder, `${name}.md`), text)
}
