// Part of the service worker. These headers give the page shared memory, through which a relearn gives way to the keys.
// They are added here because a static host sends no headers of ours.
/* global self, Headers, Response */

function isolated(response) {
  if (!response.ok) return response;
  const headers = new Headers(response.headers);
  headers.set('Cross-Origin-Opener-Policy', 'same-origin');
  headers.set('Cross-Origin-Embedder-Policy', 'require-corp');
  return new Response(response.body, { status: response.status, headers });
}

// This listener is the first, so it wraps the answer of whichever later one responds. An isolated page refuses to start
// a worker whose script lacks the headers.
self.addEventListener('fetch', (event) => {
  if (!['document', 'worker'].includes(event.request.destination)) return;
  const respondWith = event.respondWith.bind(event);
  event.respondWith = (response) => respondWith(Promise.resolve(response).then(isolated));
});
