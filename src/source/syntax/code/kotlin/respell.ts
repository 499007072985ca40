// Valid Kotlin that the grammar rejects, respelled at the same length. Names are still read from the original.
const blank = (text: string): string => ' '.repeat(text.length);

export function respell(source: string): string {
  return (
    source
      // A separator is wanted after a class's last member, which a body on one line lacks.
      .replace(/(?<!:)\b(?:class|object|interface) .*/g, (line) => line.replace(/(?<=[^\s{;,]) \}/g, ';}'))
      // A modifier that is used as a name.
      .replace(/\b(?:open|final|inner|external|internal|annotation)\b(?= ?[-}),.:=?\r\n])/g, (name) =>
        name.toUpperCase(),
      )
      // The parentheses of a function type are taken for the annotation's.
      .replace(/@Composable(?= ?\()/g, blank)
      // An explicit backing field becomes the property's first value.
      .replace(
        /(\bval \w+: [^\n=]{1,200}\n[ \t]+)(field\b[^\n=]{0,200})(?==)/g,
        (_, property: string, field: string) => property + blank(field),
      )
  );
}
