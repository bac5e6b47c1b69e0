import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sentence } from '../testing/notation';
import { newText } from './new-text';
import { DEFAULT_PARTS } from './parts';
import { readProjectFile, writeProjectFile } from './project-file';

function projectOf(lines) {
  const { text, sentences } = newText({ id: 'text', name: 'text', role: 'training', order: 0 }, lines);
  return {
    purpose: 'backup' as const,
    projectId: 'p',
    savedAt: 1,
    by: '',
    parts: DEFAULT_PARTS,
    texts: [text],
    sentences,
  };
}

const bytes = writeProjectFile(projectOf([sentence('the/D dog/N')]));
const edited = (from, to) => new TextEncoder().encode(new TextDecoder().decode(bytes).replace(from, to));

describe('the project file', () => {
  it('gives back any words, tags and notes', () => {
    const text = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.constantFrom('__proto__', '"]}\n'));
    const token = fc.record({ form: text, after: fc.string(), tag: text, origin: fc.constant('linguist'), note: text });
    const sentences = fc.array(fc.record({ tokens: fc.array(token, { minLength: 1 }), approved: fc.boolean() }));
    fc.assert(
      fc.property(sentences, (lines) => {
        const project = projectOf(lines);
        expect(readProjectFile(writeProjectFile(project))).toEqual(project);
      }),
    );
  });

  it('is refused wherever it is cut off', () => {
    for (let length = 30; length < bytes.length - 1; length++) {
      expect(() => readProjectFile(bytes.subarray(0, length))).toThrow('cut off or damaged');
    }
  });

  it.each([
    ['"version":2', '"version":3', 'newer version'],
    ['brillig-project', 'other', 'not a Brillig project file'],
    ['"form":"dog"', '"form":7', 'sentences.0.tokens.1.form'],
    [',"tag":"N","origin":"linguist"', '', 'an approved sentence lacks a tag'],
    ['"textId":"', '"textId":"x', 'a sentence belongs to no text'],
  ])('names the fault when %s becomes %s', (from, to, message) => {
    expect(() => readProjectFile(edited(from, to))).toThrow(message);
  });

  it('opens after an editor has saved it as UTF-16', () => {
    const resaved = Buffer.from(`\uFEFF${new TextDecoder().decode(bytes)}`, 'utf16le');
    expect(readProjectFile(resaved)).toEqual(readProjectFile(bytes));
  });
});
