import { Command } from 'commander';
import { NO_RESOURCES } from '../../tagging/resources';
import type { BrillFiles } from '../../rules/brill-files';
import { tagsOfBrillFiles } from '../../rules/tags';
import { DEFAULT_TAGGER_SETTINGS } from '../../tagging/settings';
import { readBrillBigrams, readBrillLexicon, readBrillRules } from '../../formats/brill';
import { trainTagger } from '../../tagging/train';
import { writeOutput } from '../files';
import { entriesOf } from '../setup';
import { tagsetFor, tagsetOption } from '../tagset';

interface Flags {
  lexicon: string;
  lexicalRules?: string;
  contextualRules?: string;
  bigrams?: string;
  tagset?: string;
  noun?: string;
  properNoun?: string;
  encoding?: string;
  output: string;
}

async function importBrill(flags: Flags): Promise<void> {
  const brill: BrillFiles = {
    lexicon: await entriesOf(flags.lexicon, (file) => readBrillLexicon(file, flags)),
    lexicalRules: await entriesOf(flags.lexicalRules, (file) => readBrillRules(file, 'lexical', flags)),
    contextualRules: await entriesOf(flags.contextualRules, (file) => readBrillRules(file, 'contextual', flags)),
    bigrams: await entriesOf(flags.bigrams, (file) => readBrillBigrams(file, flags)),
  };
  const tags = new Set(tagsOfBrillFiles(brill));
  const found = await tagsetFor(
    flags.tagset,
    [...tags].map((tag) => ({ tag, count: 1 })),
  );
  // The original starts unknown words as NN and NNP, which makes no sense only for files whose tagset has its own nouns.
  const hasOwnNouns =
    found.noun !== undefined && (flags.tagset !== undefined || (tags.has(found.noun) && !tags.has('NN')));
  const noun = flags.noun ?? (hasOwnNouns ? found.noun : 'NN');
  const properNoun = flags.properNoun ?? (hasOwnNouns ? found.properNoun : (flags.noun ?? 'NNP'));
  const tagger = trainTagger(
    { goal: [] },
    {
      tagset: { ...found, noun, properNoun },
      settings: { ...DEFAULT_TAGGER_SETTINGS, method: 'brill' },
      resources: { ...NO_RESOURCES, brill },
    },
  );
  await writeOutput(flags.output, tagger.save());
}

export function importBrillCommand(): Command {
  return new Command('import-brill')
    .description("make a model from the files of Eric Brill's tagger")
    .requiredOption('--lexicon <file>', 'a word and its tags on each line')
    .option('--lexical-rules <file>', 'the rules for unknown words')
    .option('--contextual-rules <file>', 'the contextual rules')
    .option('--bigrams <file>', 'word pairs, for goodleft and goodright rules')
    .addOption(tagsetOption())
    .option('--noun <tag>', 'the tag that an unknown word starts with (default: NN)')
    .option('--proper-noun <tag>', 'the same for a capitalised word (default: NNP)')
    .option('--encoding <name>', 'such as iso-8859-1')
    .requiredOption('-o, --output <model>', 'the model file to write')
    .action(importBrill);
}
