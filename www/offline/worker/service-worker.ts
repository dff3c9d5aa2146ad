// Keeps one whole release in a cache, and serves the site from it.
//
// Releases cannot mix. A release is stored only if every file has its listed hash; a page comes
// from one release, and names its assets by their content; and the assets of earlier releases stay
// for as long as a page might still ask for them.

/** Put before this script by the build: each file's address, relative to the site, and hash. */
declare const RELEASE: { id: string; files: Record<string, string> };

const worker = self as unknown as ServiceWorkerGlobalScope;
const home = worker.registration.scope;
// Other sites on the same origin share the cache storage.
const cachePrefix = `omegalab ${home} `;
const cacheName = cachePrefix + RELEASE.id;

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(onPageOpened(event)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});

async function storeRelease(): Promise<void> {
  const requests = Object.entries(RELEASE.files).map(
    ([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }),
  );
  await (await caches.open(cacheName)).addAll(requests);
  await worker.skipWaiting();
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const isAsset = address.startsWith(`${home}assets/`);
  const stored = await caches.match(address, { ignoreVary: true, ...(!isAsset && { cacheName }) });
  return stored ?? fetch(request);
}

/** A page has opened, and has sent the address of its script. */
async function onPageOpened({ data, source }: ExtendableMessageEvent): Promise<void> {
  await tidyUp(String(data));
  if (!(await siteIsGone())) return;
  // Browsers keep a worker whose script has vanished, and it would hide whatever took its place.
  await worker.registration.unregister();
  await deleteCaches();
  source?.postMessage("gone");
}

/** Only a clear answer counts. No network, a server's fault or a redirect to a login does not. */
async function siteIsGone(): Promise<boolean> {
  const options = { cache: "no-cache", redirect: "error" } as const;
  const response = await fetch(worker.location.href, options).catch(() => null);
  if (!response) return false;
  // A single-page app answers every unknown path with its own page.
  const isHtml = response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
  return response.status === 404 || response.status === 410 || (response.ok && isHtml);
}

/** Drops the other releases, if the only open page runs `script` and that is of this release. */
async function tidyUp(script: string): Promise<void> {
  const pages = await worker.clients.matchAll();
  const isCurrent = script.slice(home.length) in RELEASE.files;
  const { installing, waiting } = worker.registration;
  if (pages.length > 1 || !isCurrent || installing || waiting) return;
  await deleteCaches(cacheName);
}

async function deleteCaches(except?: string): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== except) await caches.delete(name);
  }
}
