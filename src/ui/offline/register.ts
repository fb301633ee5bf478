/** Browsers allow this only on localhost and over trusted HTTPS. Elsewhere the editor simply needs its network. */
export async function keepForOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await navigator.serviceWorker.register('service-worker.js');
  } catch {
    // Nothing else depends on it.
  }
}
