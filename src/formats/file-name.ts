/** A user's name for something, made safe as a file name on every system. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Bidi_Control}/\\:*?"<>|]/gu, '-').replace(/^[.\s]+/, '');
  const [, stem, extension] = /^(.*?)((?:\.[a-z]+)?)$/s.exec(cleaned) as RegExpExecArray;
  return ([...stem].slice(0, 80).join('') || 'corpus') + extension;
}
