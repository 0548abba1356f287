import { expect, test } from 'vitest';
import { ProgressBar } from '../../src/cli/progress.js';

function terminal(isTTY: boolean, columns = 80) {
  const written: string[] = [];
  return { written, bar: new ProgressBar({ isTTY, columns, write: (text) => written.push(String(text)) > 0 }) };
}

test('the bar is drawn over itself, and is gone at the end', () => {
  const { bar, written } = terminal(true, 20);
  bar.show(1, 4);
  bar.show(4, 4);
  bar.clear();
  expect(written).toEqual(['\r\u001b[K███░░░░░░░░░ 1 of 4', '\r\u001b[K████████████ 4 of 4', '\r\u001b[K']);
});

test('a long run is not slowed by drawing', () => {
  const { bar, written } = terminal(true);
  for (let done = 1; done <= 50_000; done++) bar.show(done, 50_000);
  expect(written).toHaveLength(1001);
});

test('a log gets no bar', () => {
  const { bar, written } = terminal(false);
  bar.show(1, 2);
  bar.clear();
  expect(written).toEqual([]);
});
