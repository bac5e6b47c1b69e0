import { describe, expect, it } from 'vitest';
import { notated, textFile } from '../../testing/files';
import { readCorpus } from '../read';

const read = async (text: string, name = 'a.tsv'): Promise<string[]> =>
  notated((await readCorpus(textFile(text, name))).sentences);

describe('tags in small letters, with no header', () => {
  it("are told from a column of each word's language", async () => {
    const text = '猫\tzh\tn\nlike\ten\tv\n鱼\tzh\tn\n。\tzh\tw\n\n她\tzh\tr\n来\tzh\tv\n。\tzh\tw\n';
    expect(await read(text)).toEqual(['猫/n like/v 鱼/n 。/w', '她/r 来/v 。/w']);
  });

  it('may stand in the cell before the words', async () => {
    const text = 'n v n punc\tPaka anakula samaki .\npron v punc\tYeye amelala .\n';
    expect(await read(text)).toEqual(['Paka/n anakula/v samaki/n ./punc', 'Yeye/pron amelala/v ./punc']);
  });

  it('are read from printed lists in two cells', async () => {
    const text =
      "['Paka', 'amelala', '.']\t['n', 'v', 'punc']\n['Yeye', 'anakula', 'wali', '.']\t['pron', 'v', 'n', 'punc']\n";
    expect(await read(text)).toEqual(['Paka/n amelala/v ./punc', 'Yeye/pron anakula/v wali/n ./punc']);
  });

  it('may be in any script, after a lemma and between spaces', async () => {
    const text = 'Ит ит зат\nүрді үр ет\n. . тб\n\nҚыз қыз зат\nсуды су зат\nішті іш ет\n. . тб\n';
    expect(await read(text, 'a.txt')).toEqual(['Ит/зат үрді/ет ./тб', 'Қыз/зат суды/зат ішті/ет ./тб']);
  });
});
