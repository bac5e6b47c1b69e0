import { useEffect, useState, type ReactNode } from 'react';

/** Its content is drawn only while it is open, as there may be a thousand rules in it. `open` opens it by itself. */
export function Fold({ summary, open, children }: { summary: string; open: boolean; children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(open);
  useEffect(() => {
    if (open) setIsOpen(true);
  }, [open]);
  return (
    <details className="fold" open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  );
}
