// The formats of FieldWorks, ELAN and Toolbox. Their readers and writers, and the XML parser, load on demand.
import type { Sentence } from '../../corpus/sentence';
import { encode } from '../bytes/encode';
import type { Format } from '../format';
import type { WriteOptions, Written } from '../types';
import { lexiconKindOf, toolboxMarkers, xmlRootOf } from './detect';
import type { Interlinear } from './parsed';
import type { TierRoles } from './tiers';
import type { XmlFile } from './xml/parse';

interface XmlFormat {
  root: string;
  reader(): Promise<(root: XmlFile['root'], chosen?: TierRoles) => Interlinear>;
  splicer(): Promise<
    (file: XmlFile, tiers: TierRoles, sentences: readonly Sentence[], options: WriteOptions) => Written
  >;
  writer(): Promise<(sentences: readonly Sentence[], options: WriteOptions) => Written>;
}

function xmlFormat(
  name: string,
  { root, reader, splicer, writer }: XmlFormat,
): Omit<Format, 'label' | 'holds' | 'detect'> {
  return {
    name,
    extensions: [name],
    choosesValues: true,
    splices: true,
    async read(text, options, file = { name: '', bytes: encode(text) }) {
      const { parsedWithSource } = await import('./parsed');
      return parsedWithSource(file, { format: name, root }, await reader(), options);
    },
    async write(given, options, warnings) {
      const { source } = options;
      const [{ openXml }, { withUncheckedAsDrafts }] = await Promise.all([import('./xml/parse'), import('./changes')]);
      const sentences = given.map(withUncheckedAsDrafts);
      const written =
        source?.format === name
          ? (await splicer())(await openXml(source.bytes, root, source.encoding), source.tiers, sentences, options)
          : (await writer())(sentences, options);
      warnings.push(...written.warnings);
      return written.bytes;
    },
  };
}

export const flextext: Format = {
  label: 'FieldWorks interlinear text',
  holds: ['tags', 'approval', 'layers', 'several texts'],
  detect: ({ text }) => (xmlRootOf(text) === 'document' && text.includes('<interlinear-text') ? 'certain' : undefined),
  ...xmlFormat('flextext', {
    root: 'document',
    reader: async () => (await import('./flextext/read')).readFlextext,
    splicer: async () => (await import('./flextext/splice')).spliceFlextext,
    writer: async () => (await import('./flextext/write-new')).writeNewFlextext,
  }),
};

export const eaf: Format = {
  label: 'ELAN annotations',
  // It cannot mark approval, but its writer warns of just the values that this affects.
  holds: ['tags', 'approval', 'layers'],
  detect: ({ text }) => (xmlRootOf(text) === 'ANNOTATION_DOCUMENT' ? 'certain' : undefined),
  ...xmlFormat('eaf', {
    root: 'ANNOTATION_DOCUMENT',
    reader: async () => (await import('./eaf/read')).readEaf,
    splicer: async () => (await import('./eaf/splice')).spliceEaf,
    writer: async () => (await import('./eaf/write-new')).writeNewEaf,
  }),
};

export const toolbox: Format = {
  name: 'toolbox',
  label: 'Toolbox interlinear text',
  extensions: ['txt', 'db', 'sfm', 'tbt', 'itx'],
  detect: (sample) => (toolboxMarkers(sample) && !lexiconKindOf(sample) ? 'certain' : undefined),
  async read(text, options) {
    const [{ parsedOf }, { readToolbox }] = await Promise.all([import('./parsed'), import('./toolbox/read')]);
    const parsed = parsedOf(readToolbox(text, options), options);
    // A place is only of use in a file that is written back.
    for (const { tokens } of parsed.sentences) for (const token of tokens) delete token.carried;
    return parsed;
  },
};
