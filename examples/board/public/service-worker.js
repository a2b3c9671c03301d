// Keeps the page's files, so that it opens without a network. The data needs no help: it is in IndexedDB.

const CACHE = 'eddydb-board'
const { caches, clients, fetch, location } = globalThis

async function keepFiles() {
  const chunks = Object.values(await (await fetch('/files.json')).json())
  const built = chunks.flatMap(({ file, css = [] }) => [file, ...css]).map((file) => `/${file}`)
  await (await caches.open(CACHE)).addAll([...new Set(['/', '/logo.svg', ...built])])
  await globalThis.skipWaiting()
}

/** The network goes first, so that a new build shows at once. */
async function respond(request, path) {
  const cache = await caches.open(CACHE)
  try {
    const response = await fetch(request)
    if (response.ok) await cache.put(path, response.clone())
    return response
  } catch (error) {
    const kept = await cache.match(path, { ignoreVary: true })
    if (kept) return kept
    throw error
  }
}

globalThis.addEventListener('install', (event) => event.waitUntil(keepFiles()))
globalThis.addEventListener('activate', (event) => event.waitUntil(clients.claim()))
globalThis.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url)
  if (origin === location.origin && !pathname.startsWith('/sync/')) event.respondWith(respond(event.request, pathname))
})
