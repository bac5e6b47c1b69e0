import { useEffect, useState, type ReactNode } from 'react';
import { registerSW } from 'virtual:pwa-register';
import { whenSaved } from '../project/saving';
import { toastError } from '../ui/Toast';

/** Keeps the app available offline. A new version waits until the user asks for it, in each tab. */
export function UpdateOffer(): ReactNode {
  const [offer, setOffer] = useState<{ accept: () => void }>();
  useEffect(() => {
    let isAccepted = false;
    const reload = (): void => location.reload();
    const activate = registerSW({
      onNeedRefresh() {
        setOffer({
          accept() {
            isAccepted = true;
            navigator.serviceWorker.addEventListener('controllerchange', reload);
            void activate();
          },
        });
      },
      // Another tab has taken the update. This one may be in the middle of a sentence.
      onNeedReload: () => (isAccepted ? reload() : setOffer({ accept: reload })),
    });
  }, []);
  if (!offer) return null;
  return (
    <section className="notice banner row" aria-label="Update">
      <span>A new version of Brillig is ready.</span>
      <button onClick={() => void whenSaved().then(offer.accept, toastError)}>Update and reload</button>
      <button className="quiet" onClick={() => setOffer(undefined)}>
        Later
      </button>
    </section>
  );
}
