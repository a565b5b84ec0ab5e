import { SharedAnswers } from '../../libs/market-data/reading/shared-answers.js';

/** Answers a word with a row for each of its letters. */
function spelling(sizeOfRow) {
  const shared = new SharedAnswers({ sizeOf: () => sizeOfRow, answerOf: (rows) => rows });
  const asked = [];
  const read = async (words) => {
    asked.push(words);
    return words.flatMap((word, at) => [...word].map((letter) => ({ at, letter })));
  };
  const spell = async (...words) =>
    (await shared.answer(words, String, read)).map((rows) =>
      rows.map(({ letter }) => letter).join(''),
    );
  return { spell, asked };
}

test('only what is not known is read, and an empty answer is known too', async () => {
  const { spell, asked } = spelling(1);
  expect(await spell('ab', '')).toEqual(['ab', '']);
  expect(await spell('', 'cd', 'ab', 'e')).toEqual(['', 'cd', 'ab', 'e']);
  expect(await spell('e', 'cd')).toEqual(['e', 'cd']);
  expect(asked).toEqual([
    ['ab', ''],
    ['cd', 'e'],
  ]);
});

test('a long answer is given whole, and not kept', async () => {
  const { spell, asked } = spelling(6000);
  expect(await spell('a', 'bc')).toEqual(['a', 'bc']);
  expect(await spell('a', 'bc')).toEqual(['a', 'bc']);
  expect(asked).toEqual([['a', 'bc'], ['bc']]);
});
