/** What a published corpus says of itself. A text's own values stand in for the project's. */
export const TEXT_METADATA = { source: 'Source', genre: 'Genre', authors: 'Authors', licence: 'Licence' } as const;
export const PROJECT_METADATA = { language: 'Language', languageCode: 'Language code', ...TEXT_METADATA } as const;

export type TextMetadata = Partial<Record<keyof typeof TEXT_METADATA, string>>;
export type ProjectMetadata = Partial<Record<keyof typeof PROJECT_METADATA, string>>;

/** The filled fields, each with its label, in the usual order. */
export function metadataLines(metadata: ProjectMetadata = {}): [label: string, value: string][] {
  return (Object.keys(PROJECT_METADATA) as (keyof ProjectMetadata)[]).flatMap((field) => {
    const value = metadata[field];
    return value ? [[PROJECT_METADATA[field], value]] : [];
  });
}
