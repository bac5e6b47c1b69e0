// Bracketed trees, as in the Penn Treebank. Only their leaves are read.
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import type { Format, Match, Sample } from '../format';
import { checkSize, tokenOf, type Parsed } from './parsed';
import { cutAtLast } from './shapes';
import { share } from './tag-shapes';

const NOT_A_TREE = /^(?:[#;%*]|<\/?[A-Za-z][^>]*>\s*$).*/gm;
const TREE_START =
  /^(?:\S{1,40}\s+)?(?:\(\s*)+[A-Z][^\s()]*\s*(?:\(\s*[^\s()]+[\s(]|[^\s()]+\)\s*\(|[^\s()/]+\/[^\s()]+\s)/;
const SMALL_TREE_START = /^(?:\(\s*)+[a-z][^\s()]*\s*\([^\s()]+\s/;
/** Traces and other things that nobody said. */
const EMPTY_LEAF = /^(?:\*[\w?]*\*(?:-\d+)?|\*-\d+)$/;

interface Node {
  label?: string;
  words: string[];
  hasChildren: boolean;
}

function detect({ text, lines }: Sample): Match {
  const start = text.slice(0, 20_000).replace(NOT_A_TREE, '').trimStart();
  const items = lines.flatMap((line) => line.replace(NOT_A_TREE, '').match(/\S+/g) ?? []);
  const isChunked = /^\(S\s+[^\s()]+\/[^\s()]+/.test(start) || /^\(S\s+\(\w+ [^\s()]+\/[A-Z]/.test(start);
  // Asides in prose stand side by side, whereas a tree has brackets inside brackets.
  if (!/\([^)]*\(|^\(S\s/.test(start)) return undefined;
  if (SMALL_TREE_START.test(start) && share(items, (item) => /[()]/.test(item)) >= 0.9) return 'certain';
  return TREE_START.test(start) && (isChunked || share(items, (item) => /[()]/.test(item)) >= 0.6)
    ? 'certain'
    : undefined;
}

function read(text: string): Parsed {
  checkSize(text, /[^\s()]\)/g);
  const sentences: Sentence[] = [];
  const open: Node[] = [];
  let sentence: Sentence = { tokens: [], approved: true };
  let line = 1;
  const close = ({ label = '', words, hasChildren }: Node): void => {
    if (words.length === 0) return;
    if (words.length > 1 || hasChildren) {
      throw new InputError(
        'This is a file of bracketed trees, but its words do not each have a tag, so it cannot be read.',
        line,
      );
    }
    const isNullElement = words[0] === '0' && /^(C|W[A-Z]+P.*)$/.test(label);
    if (label === 'ID') sentence.reference = words[0];
    else if (
      !/^(-NONE-|CODE)$/.test(label) &&
      !EMPTY_LEAF.test(words[0]) &&
      !isNullElement &&
      !(words[0] === '*' && label.includes('-'))
    ) {
      sentence.tokens.push(tokenOf(words[0].replace(/\\([/*])/g, '$1'), label));
    }
  };
  // NLTK prints the words of chunks with their tags after them.
  const hasTaggedLeaves = /\s[^\s()/]+\/[A-Z][^\s()]*\s+[^\s)]/.test(text.slice(0, 2_000));
  const pieces = hasTaggedLeaves ? /[()]\/[^\s]|[()\n]|[^\s()]+/g : /[()\n]|[^\s()]+/g;
  for (const [piece] of text.replace(NOT_A_TREE, '').matchAll(pieces)) {
    const node = open.at(-1);
    if (piece === '\n') line++;
    else if (piece === '(') {
      if (node) node.hasChildren = true;
      open.push({ words: [], hasChildren: false });
    } else if (piece === ')') {
      if (!node) throw new InputError('This bracket closes no tree.', line);
      close(node);
      open.pop();
      if (open.length > 0) continue;
      if (sentence.tokens.length > 0) sentences.push(sentence);
      sentence = { tokens: [], approved: true };
    } else if (!node) sentence.reference = piece;
    else if (node.label === undefined && !node.hasChildren) node.label = piece;
    else if (hasTaggedLeaves) sentence.tokens.push(tokenOf(...cutAtLast(piece, '/')));
    else node.words.push(piece);
  }
  if (open.length > 0) throw new InputError('A bracketed tree is not closed: the file may be cut off.', line);
  return {
    sentences,
    problems: [],
    notices: ['The words and tags of the trees are read; their phrases and traces are not kept.'],
  };
}

export const trees: Format = {
  name: 'trees',
  label: 'Bracketed trees',
  extensions: ['mrg', 'psd', 'tree'],
  detect,
  read,
};
