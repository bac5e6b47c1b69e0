import { useEffect, useState, type ReactNode } from 'react';
import { registerSW } from 'virtual:pwa-register';
import { whenSaved } from '../project/saving';
import { toastError } from '../ui/Toast';

/** Reloads into the new version, which another tab may have put in charge already. */
async function update(): Promise<void> {
  await whenSaved();
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

/** Keeps the app available offline. A new version waits until the user asks for it, in each tab. */
export function UpdateOffer(): ReactNode {
  const [isOffered, setOffered] = useState(false);
  useEffect(() => {
    const offer = (): void => setOffered(true);
    // By default this tab would reload when another takes the update, perhaps in the middle of a sentence.
    registerSW({ onNeedRefresh: offer, onNeedReload: offer });
  }, []);
  if (!isOffered) return null;
  return (
    <section className="notice banner row" aria-label="Update">
      <span>A new version of Brillig is ready.</span>
      <button onClick={() => void update().catch(toastError)}>Update and reload</button>
      <button className="quiet" onClick={() => setOffered(false)}>
        Later
      </button>
    </section>
  );
}
