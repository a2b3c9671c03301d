import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages, readManifest, root } from './workspace'

/** Checks the lists at the root that repeat what the packages say. */
export function checkManifests(): string[] {
  const umbrella = readManifest(root)
  const typechecked = readFileSync(join(root, 'tsconfig.workspace.json'), 'utf8')
  const problems: string[] = []
  const needed = new Set<string>()

  for (const { name, folder, manifest } of packages) {
    if (manifest.version !== umbrella.version) problems.push(`${manifest.name} is not at version ${umbrella.version}.`)
    if (!existsSync(join(folder, 'README.md'))) problems.push(`${manifest.name} has no README.md.`)
    if (!typechecked.includes(`"packages/${name}"`)) problems.push(`tsconfig.workspace.json lacks packages/${name}.`)

    for (const [dependency, range] of Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (dependency.startsWith('@eddydb/')) continue
      needed.add(dependency)
      // The umbrella leaves the server's databases to the user, as optional peers.
      const offered = umbrella.dependencies?.[dependency] ?? umbrella.peerDependencies?.[dependency]
      if (offered !== range && offered !== `^${range}`)
        problems.push(
          `${manifest.name} needs ${dependency} ${range}, but the root package.json has ${offered ?? 'none'}.`,
        )
    }
  }

  for (const dependency of Object.keys({ ...umbrella.dependencies, ...umbrella.peerDependencies }))
    if (!needed.has(dependency)) problems.push(`The root package.json lists ${dependency}, which no package needs.`)
  return problems
}
