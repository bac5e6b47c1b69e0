// The word classes that grammars, lexicons and FieldWorks name, in full and as they are abbreviated.
import type { UniversalTag } from '../../corpus/tagset';

export interface Category {
  universal: UniversalTag;
  names: string[];
}

const TABLE: [UniversalTag, string][] = [
  ['NOUN', 'noun,n,nn,common noun,nom,nomen,subst,substantive,sustantivo,substantivo,nombre'],
  ['PROPN', 'proper noun,propn,nprop,npr,prop,proper name,name,nom propre'],
  ['VERB', 'verb,v,vb,verbe,verbo'],
  ['VERB', 'intransitive verb,vi,vintr,v intr,v itr,verb intransitive'],
  ['VERB', 'transitive verb,vt,vtr,v tr,verb transitive'],
  ['AUX', 'auxiliary,aux,auxiliary verb'],
  ['AUX', 'copula,cop,copulative verb'],
  ['ADJ', 'adjective,adj,adjectif,adjetivo'],
  ['ADV', 'adverb,adv,adverbe,adverbio,adverbial'],
  ['PRON', 'pronoun,pro,pron,prn,pronom,pronombre'],
  ['PRON', 'personal pronoun,pers'],
  ['PRON', 'pro form,proform'],
  ['PRON', 'interrogative,interrog,question word'],
  ['DET', 'determiner,det,dtm'],
  ['DET', 'article,art'],
  ['DET', 'demonstrative,dem'],
  ['DET', 'quantifier,quant'],
  ['ADP', 'adposition,adp'],
  ['ADP', 'preposition,prep'],
  ['ADP', 'postposition,post,postp'],
  ['NUM', 'numeral,num,number,cardinal numeral,cardnum'],
  ['CCONJ', 'conjunction,conj,cnj,cconj,conn,connective,coordconn,coordinating connective'],
  ['SCONJ', 'subordinator,sconj,subordconn,subordinating connective,subordinating conjunction,complementizer,comp'],
  ['PART', 'particle,part,prt,ptcl,ptc,particule,particula'],
  ['INTJ', 'interjection,intj,interj,excl,exclamation'],
  ['PUNCT', 'punctuation,punct,punc'],
];

const BY_NAME = new Map(
  TABLE.flatMap(([universal, list]) => {
    const category: Category = { universal, names: list.split(',') };
    return category.names.map((name): [string, Category] => [name, category]);
  }),
);

/** The class that a label names: by all of it, else by how it starts (`n.masc`), else by its last word (`Mass noun`). */
export function categoryOf(label: string): Category | undefined {
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const parts = plain.split(/[^\p{L}]+/u).filter(Boolean);
  const [first, last] = [parts.slice(0, 1), parts.slice(-1)];
  const isPhrase = /^[\p{L} ]+$/u.test(plain);
  const tries = [parts, parts.slice(0, 2), ...(isPhrase ? [last, first] : [first])];
  return tries.map((words) => BY_NAME.get(words.join(' '))).find(Boolean);
}
