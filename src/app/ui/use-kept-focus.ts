import { useEffect, type RefObject } from 'react';

const CONTROLS = 'a, button, input, select, textarea, summary';

/** What may take an element's place, nearest first. No control does, since a second Enter would work it. */
function placesNear(element: Element, container: HTMLElement): HTMLElement[] {
  const places: (Element | null)[] = [];
  for (let at: Element | null = element; at && at !== container; at = at.parentElement)
    places.push(at.nextElementSibling, at.parentElement);
  return places.filter((place): place is HTMLElement => place instanceof HTMLElement && !place.matches(CONTROLS));
}

/** When the focused control is removed, as with the row of a rejected rule, Tab goes on from where it stood. */
export function useKeptFocus(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const container = ref.current;
    if (!container) return;
    let last: { element: Element; places: HTMLElement[] } | undefined;
    let frame = 0;
    const remember = ({ target }: FocusEvent): void => {
      if (target instanceof Element) last = { element: target, places: placesNear(target, container) };
    };
    const restore = (): void => {
      if (document.activeElement !== document.body) return;
      const place = last?.places.find(({ isConnected }) => isConnected);
      if (!place) return;
      if (!place.hasAttribute('tabindex')) place.tabIndex = -1;
      place.focus({ preventScroll: true });
    };
    // The whole document, because the control may go while a dialog that it opened still has the focus.
    const observer = new MutationObserver(() => {
      if (!last || last.element.isConnected) return;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(restore);
    });
    observer.observe(document.body, { childList: true, subtree: true });
    container.addEventListener('focusin', remember);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      container.removeEventListener('focusin', remember);
    };
  }, [ref]);
}
