import type { AuditDraw } from '../project/audit';
import { sentencesIn } from '../project/snapshot';
import type { StoredSentence, WordId } from '../project/stored-sentence';
import { WordChecker, type AuditProgress, type CheckTotals, type WordQuestion } from '../project/word-checker';
import { Mirror } from '../storage/mirror';
import type { SuggestionSource } from '../tagging/review/suggestions';

/** Enough to rank a small project whole before its first question, without making a large one wait. */
const FIRST_TOKENS = 20_000;
/** A step of scoring in the background is short enough not to hold up an answer. */
const TOKENS_PER_STEP = 800;

export interface ProjectNow {
  projectId: string;
  /** Edits that the database may not have yet, oldest first. */
  edited: StoredSentence[];
}

export interface CheckRequest extends ProjectNow {
  /** The project may have changed in other ways too. */
  reread: boolean;
  skip?: WordId | 'none';
  wanted?: WordId;
  mostUses: number;
  audit?: AuditDraw;
}

export interface CheckAnswer {
  question?: WordQuestion;
  audit?: Omit<AuditProgress, 'question'>;
  totals: CheckTotals;
}

/** Check words, beside the live tagger. It reads the project only once that page has been opened. */
export class LiveChecker {
  private readonly checker: WordChecker;
  private mirror?: Mirror;
  private hasRead = false;

  constructor(source: SuggestionSource) {
    this.checker = new WordChecker(source);
  }

  setSource(source: SuggestionSource): void {
    this.checker.setSource(source);
  }

  async ask({ reread, skip, wanted, mostUses, audit, ...project }: CheckRequest): Promise<CheckAnswer> {
    const { checker } = this;
    await this.catchUp(project, reread);
    if (skip === 'none') checker.unskip();
    else if (skip) checker.skip(skip);
    if (!audit) return { question: checker.question(mostUses, wanted), totals: checker.totals() };
    const { question, ...progress } = checker.auditProgress(audit);
    return { question, audit: progress, totals: checker.totals() };
  }

  /** The totals, once every score is up to date. A worker that was started again has yet to read the project. */
  async scoreSome(project: ProjectNow): Promise<CheckTotals | undefined> {
    if (!this.hasRead) await this.catchUp(project, true);
    return this.checker.refresh(TOKENS_PER_STEP) === 1 ? this.checker.totals() : undefined;
  }

  async draw(project: ProjectNow, size: number, seed: number): Promise<AuditDraw> {
    await this.catchUp(project, true);
    return this.checker.draw(size, seed);
  }

  private async catchUp({ projectId, edited }: ProjectNow, reread: boolean): Promise<void> {
    if (reread || !this.hasRead) {
      this.mirror ??= new Mirror(projectId);
      this.checker.setSentences(sentencesIn(await this.mirror.current(), 'training'));
      this.checker.refresh(FIRST_TOKENS);
      this.hasRead = true;
    }
    this.checker.update(edited);
  }
}
