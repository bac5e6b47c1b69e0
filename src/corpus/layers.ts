/** The layers that a project can turn on beside `tag`, in the order in which they are shown. */
export const WORD_LAYERS = ['lemma', 'features', 'gloss'] as const;
export type WordLayer = (typeof WORD_LAYERS)[number];
export type Layer = 'tag' | WordLayer;

/** A sentence's values by layer and position. An absent value is not decided. */
export type LayerValues = Partial<Record<WordLayer, (string | undefined)[]>>;
