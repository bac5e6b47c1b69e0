// What a file held that Brillig does not edit. It is plain JSON data, and travels with its token or sentence.

export interface TokenCarried {
  columns: string[];
}

export interface SentenceCarried {
  comments?: string[];
}
