import { useEffect } from 'react';
import { create } from 'zustand';

/** Whether a field holds text that will be stored only when the field is left. */
export const useTyping = create<boolean>(() => false);

export function useMarkTyping(isTyping: boolean): void {
  useEffect(() => {
    if (!isTyping) return;
    useTyping.setState(true);
    return () => useTyping.setState(false);
  }, [isTyping]);
}
