import { counted } from '../model/prose.js';
import type { Rule } from './rule.js';

export const whitespace: Rule = {
  id: 'whitespace',
  severity: 'notice',
  summary: 'Edge spaces and line breaks should match the source.',
  checkForm({ source: { whole: source }, target: { whole: target, form }, isFragment }) {
    if (isFragment) return undefined;
    for (const [edge, index] of EDGES) {
      const [wanted, found] = [isSpace(source.at(index)), isSpace(target.at(index))];
      if (wanted === found) continue;
      const [has, lacks] = wanted ? ['source', 'translation'] : ['translation', 'source'];
      return {
        message: `The ${has} ${edge} with white space and the ${lacks} does not, which shows where texts are joined. Make them agree.`,
        mended: form.text === target ? withEdgeOf(source, target, edge) : undefined,
      };
    }
    const [wanted, found] = [lineBreaks(source), lineBreaks(target)];
    if (wanted === found) return undefined;
    return {
      message: `The source has ${counted(wanted, 'line break')} and the translation ${found}, so the layout differs. Make them agree.`,
    };
  },
};

const EDGES = [
  ['starts', 0],
  ['ends', -1],
] as const;

function withEdgeOf(source: string, target: string, edge: 'starts' | 'ends'): string | undefined {
  if (source.trim() === '') return undefined;
  return edge === 'starts'
    ? source.slice(0, source.length - source.trimStart().length) + target.trimStart()
    : target.trimEnd() + source.slice(source.trimEnd().length);
}

function isSpace(character = 'x'): boolean {
  return character.trim() === '';
}

function lineBreaks(text: string): number {
  return text.includes('\n') ? text.split('\n').length - 1 : 0;
}
