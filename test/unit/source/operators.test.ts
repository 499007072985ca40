// Seeded expressions, written with no more parentheses than each language needs. Their values come from their trees.
import assert from 'node:assert/strict';
import { randomNumbers } from '../../support/random';
import { valuesAt } from '../../support/source';

/** In the order that the specifications of all five languages give. */
const [CHOICE, OR, AND, COMPARISON, SUM, PRODUCT, PREFIX, OPERAND] = [0, 1, 2, 3, 4, 5, 6, 7];

const LANGUAGES: Record<string, (number: string) => string> = {
  'a.dart': (number) =>
    `class K { static const three = 3; static const yes = true; } const no = false; int same(int n) => n;
    final c = ‸Color.fromARGB(255, 0, 0, ${number});`,
  'A.java': (number) =>
    `import android.graphics.Color; class K { static final int three = 3; static final boolean yes = true; }
    class A { static final boolean no = false; static int same(int n) { return n; } static final int c = ‸Color.rgb(0, 0, ${number}); }`,
  'a.kt': (number) =>
    `import androidx.compose.ui.graphics.Color\nobject K {\nconst val three = 3\nconst val yes = true\n}\nval no = false
fun same(n: Int) = n\nval c = ‸Color(0, 0, ${number})\n`,
  'a.swift': (number) =>
    `import SwiftUI\nenum K { static let three = 3.0; static let yes = true }\nlet no = false
func same(_ n: Double) -> Double { n }\nlet n = ${number}\nlet c = ‸Color(red: 0, green: 0, blue: n / 255)`,
  'a.ts': (number) =>
    `const K = { three: 3, yes: true }; const no = false; const same = (n: number) => n;
    const ink = \`rgb(0, 0, \${${number}})\`; const style = { color: ‸ink };`,
};

function expressions(random: () => number, isKotlin: boolean) {
  const oneOf = (choices) => choices[Math.floor(random() * choices.length)];
  const at = (level: number, part) => (part.level < level ? `(${part.text})` : part.text);
  const operand = (text: string, value) => ({ text, value, level: OPERAND });
  const prefixed = (mark: string, part, value) => ({ text: mark + at(OPERAND, part), value, level: PREFIX });
  const joined = (level: number, mark: string, left, right, apply) => ({
    text: `${at(level, left)} ${mark} ${at(level + 1, right)}`,
    value: apply(left.value, right.value),
    level,
  });
  const choice = (test, yes, no) => ({
    text: isKotlin
      ? `if (${test.text}) ${at(OR, yes)} else ${no.text}`
      : `${at(OR, test)} ? ${yes.text} : ${no.text}`,
    value: test.value ? yes.value : no.value,
    level: CHOICE,
  });

  const truth = (depth: number) => {
    if (depth <= 0) return oneOf([operand('K.yes', true), operand('no', false), operand('true', true)]);
    const [truths, numbers] = [truth, number].map((make) => () => make(depth - oneOf([1, 2])));
    return oneOf([
      () => joined(OR, '||', truths(), truths(), (a, b) => a || b),
      () => joined(AND, '&&', truths(), truths(), (a, b) => a && b),
      () => joined(COMPARISON, '>', numbers(), numbers(), (a, b) => a > b),
      () => joined(COMPARISON, '<=', numbers(), numbers(), (a, b) => a <= b),
      () => joined(COMPARISON, '!=', numbers(), numbers(), (a, b) => a !== b),
      (part = truths()) => prefixed('!', part, !part.value),
    ])();
  };
  const number = (depth: number) => {
    const digit = oneOf([1, 2, 5, 7, 9]);
    if (depth <= 0)
      return oneOf([operand(`${digit}`, digit), operand('K.three', 3), operand(`same(${digit})`, digit)]);
    const [truths, numbers] = [truth, number].map((make) => () => make(depth - oneOf([1, 2])));
    return oneOf([
      () => joined(SUM, '+', numbers(), numbers(), (a, b) => a + b),
      () => joined(SUM, '-', numbers(), numbers(), (a, b) => a - b),
      () => joined(PRODUCT, '*', numbers(), numbers(), (a, b) => a * b),
      () => choice(truths(), numbers(), numbers()),
      (part = numbers()) => prefixed('-', part, -part.value),
    ])();
  };
  return Array.from({ length: 300 }, () => number(4)).filter(({ value }) => value > 0 && value < 256);
}

describe('Operators group as the language says', () => {
  for (const [path, fileWith] of Object.entries(LANGUAGES)) {
    it(`in ${path}`, () => {
      const cases = expressions(randomNumbers(14), path.endsWith('.kt'));
      assert.ok(cases.length > 100);
      const wrong = cases.flatMap(({ text, value }) => {
        const read = valuesAt({ [path]: fileWith(text) });
        return read === `#${value.toString(16).padStart(6, '0')}` ? [] : `${text} is ${value}, not "${read}"`;
      });
      assert.equal(
        wrong.length,
        0,
        wrong
          .sort((a, b) => a.length - b.length)
          .slice(0, 8)
          .join('\n'),
      );
    });
  }
});
