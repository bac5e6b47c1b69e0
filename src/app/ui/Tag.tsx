import type { ReactNode } from 'react';

export function Tag({ name }: { name: string | undefined }): ReactNode {
  return name ? <bdi className="tag">{name}</bdi> : <span className="muted">–</span>;
}

/** A word of the language, kept apart from the direction of the text around it. */
export function Word({ form }: { form: string }): ReactNode {
  return <bdi className="words">{form}</bdi>;
}
