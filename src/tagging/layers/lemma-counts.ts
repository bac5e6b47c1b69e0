import { CASING_COUNT, lemmaKey, scriptFor } from './casing';
import type { EditScript } from './edit-script';
import type { Trained } from './predictor';
import type { Option } from './question';
import { Tally } from './tally';
import type { LayerWord, Spelling } from './words';

const DISTINCTIVE_LETTERS = 2;

export interface Script extends EditScript {
  /** The script as an option, for each casing that it may start from. */
  options: Option[];
  /** How many code units a form must have as the script names them. */
  matched: number;
}

/** A form with one of its lemmas. */
export interface Pairing {
  form: string;
  lemma: string;
  /** The lemma's look-up key, decomposed as a script's result is. */
  key: string;
  tag: string;
  script: Script;
}

/** The lemmas of the goal corpus, by form and by the edit script that leads to them. */
export class LemmaCounts {
  readonly unchanged: Script;
  /** Tokens, by folded form. */
  readonly byForm = new Tally<string, Pairing>();
  /** Distinct forms, by the lemma's key. */
  readonly byLemma = new Tally<string, Pairing>();
  /** Distinct forms, by tag and by the last code unit that the script removes, if it removes any. */
  private readonly byEnding = new Map<string, Tally<string, Script>>();
  /** Likewise, but for all the tags together, and only the scripts that name letters enough to be told by them. */
  readonly distinctive = new Tally<string, Script>();
  private readonly scripts = new Map<string, Script>();
  private readonly pairings = new Map<Spelling, Pairing[]>();

  constructor(private readonly names: Pick<Trained, 'parts' | 'wholes'>) {
    this.unchanged = this.intern({ head: [], tail: [] });
  }

  add({ spelling, tag, lemma = '' }: LayerWord, amount: number): void {
    const pairing = this.pairingOf(spelling, tag, lemma);
    const count = this.byForm.add(spelling.folded, pairing, amount);
    if (count !== 0 && count !== amount) return;
    const change = Math.sign(amount);
    this.byLemma.add(pairing.key, pairing, change);
    const { script } = pairing;
    const [last] = script.tail;
    const ending = last?.keep === 0 ? last.from.slice(-1) : '';
    this.scriptsOf(tag).add(ending, script, change);
    if (script.matched >= DISTINCTIVE_LETTERS) this.distinctive.add(ending, script, change);
  }

  scriptsOf(tag: string): Tally<string, Script> {
    let scripts = this.byEnding.get(tag);
    if (!scripts) this.byEnding.set(tag, (scripts = new Tally()));
    return scripts;
  }

  private pairingOf(spelling: Spelling, tag: string, lemma: string): Pairing {
    let known = this.pairings.get(spelling);
    if (!known) this.pairings.set(spelling, (known = []));
    let pairing = known.find((other) => other.lemma === lemma && other.tag === tag);
    if (!pairing) {
      const { form } = spelling;
      const script = form === lemma ? this.unchanged : this.intern(scriptFor(spelling, lemma));
      known.push((pairing = { form, lemma, key: lemmaKey(lemma), tag, script }));
    }
    return pairing;
  }

  private intern({ head, tail }: EditScript): Script {
    const { parts, wholes } = this.names;
    const [headName, tailName] = [head, tail].map((edits) =>
      edits.map(({ keep, from, to }) => `${keep}\t${from}\t${to}`).join('\t'),
    );
    const name = `${headName}\n${tailName}`;
    let script = this.scripts.get(name);
    if (!script) {
      const whole = wholes.intern(name);
      const edges = [parts.intern(`head ${headName}`), parts.intern(`tail ${tailName}`)];
      const options = Array.from({ length: CASING_COUNT }, (_, casing) => ({
        whole,
        parts: [...edges, parts.intern(`casing ${casing}`)],
      }));
      const matched = [...head, ...tail].reduce((sum, { from }) => sum + from.length, 0);
      this.scripts.set(name, (script = { head, tail, options, matched }));
    }
    return script;
  }
}
