// Part of the service worker. When one tab takes an update, Workbox deletes the earlier version's files, which a tab
// that answered "Later" still loads on demand. They are kept here until the app starts with no other tab open.
/* global self, caches */

const ASSETS = `${self.registration.scope}assets/`;
const EARLIER = `brillig-earlier-${self.registration.scope}`;

async function keepPresentFiles() {
  const earlier = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    if (!name.startsWith('workbox-precache') || !name.endsWith(self.registration.scope)) continue;
    const present = await caches.open(name);
    for (const request of await present.keys()) {
      if (request.url.startsWith(ASSETS)) await earlier.put(request, await present.match(request));
    }
  }
}

async function dropEarlierFiles() {
  const { installing, waiting } = self.registration;
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (!installing && !waiting && tabs.length === 0) await caches.delete(EARLIER);
}

self.addEventListener('install', (event) => {
  // With no room for the copy, the update must still be possible.
  if (self.registration.active) event.waitUntil(keepPresentFiles().catch(() => undefined));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate') event.waitUntil(dropEarlierFiles());
  // An asset's name holds a hash of its content, so any cache that has the name has the right file.
  if (request.url.startsWith(ASSETS)) {
    const cached = caches.match(request, { ignoreSearch: true, ignoreVary: true });
    event.respondWith(cached.then((response) => response ?? fetch(request)));
  }
});
