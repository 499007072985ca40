import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { OthersSwatches } from '../../src/editor/code/nameSwatches/othersSwatches';
import { eventually } from '../support/eventually';
import { openMarked, write } from './editor';

type Place = Awaited<ReturnType<typeof openMarked>>;

async function placesFrom(provider: 'Definition' | 'Reference', { document, position }: Place) {
  const found = await vscode.commands.executeCommand<(vscode.Location & vscode.LocationLink)[]>(
    `vscode.execute${provider}Provider`,
    document.uri,
    position,
  );
  return found
    .map(
      ({ uri, range, targetUri, targetRange }) =>
        `${(uri ?? targetUri).path.split('/').at(-1)}:${(range ?? targetRange).start.line + 1}`,
    )
    .sort();
}

const expectPlaces = (provider: 'Definition' | 'Reference', place: Place, expected: string[]) =>
  eventually(async () => assert.deepEqual(await placesFrom(provider, place), expected));

describe('A swatch on a name', () => {
  it("is left out where another extension's provider has one, and only there", async () => {
    const { document } = await openMarked('others.dart', 'final a = Colors.blue, b = ‸brand;');
    const [blue, brand] = [new vscode.Range(0, 10, 0, 21), new vscode.Range(0, 27, 0, 32)];
    const dart = vscode.languages.registerColorProvider(
      { pattern: '**/others.dart' },
      {
        provideDocumentColors: () => [{ range: blue, color: new vscode.Color(0, 0, 1, 1) }],
        provideColorPresentations: () => [],
      },
    );
    const others = new OthersSwatches();
    await eventually(async () => assert.ok(await others.learn(document, [blue, brand]))).finally(() =>
      dart.dispose(),
    );
    assert.deepEqual(
      [blue, brand].map((range) =>
        others.covers(document, { range, hexes: [], isAssumed: false, isClass: false }, range),
      ),
      [true, false],
    );
  });
});

describe('Navigation', () => {
  it("goes to a variable's definition in each theme, in another file, and finds its uses", async () => {
    await write('jump-tokens.css', ':root { --jump: #111111 }\n.dark { --jump: #eeeeee }');
    await write('jump-other.css', 'b { color: var(--jump) }');
    const place = await openMarked('jump.pcss', 'a { color: var(--ju‸mp) }');
    await expectPlaces('Definition', place, ['jump-tokens.css:1', 'jump-tokens.css:2']);
    await expectPlaces('Reference', place, [
      'jump-other.css:1',
      'jump-tokens.css:1',
      'jump-tokens.css:2',
      'jump.pcss:1',
    ]);
  });

  it("leaves a definition to the language's own support, and repeats none of its references", async () => {
    const place = await openMarked('Own.kt', 'val Own = Color(0xFF336699)\nval a = O‸wn\nval b = Own');
    await expectPlaces('Definition', place, ['Own.kt:1']);
    const lineOf = (line: number) =>
      new vscode.Location(place.document.uri, place.document.lineAt(line).range);
    const selector = { pattern: '**/Own.kt' };
    const language = vscode.Disposable.from(
      vscode.languages.registerDefinitionProvider(selector, { provideDefinition: () => lineOf(2) }),
      vscode.languages.registerReferenceProvider(selector, { provideReferences: () => [lineOf(1)] }),
    );
    try {
      await expectPlaces('Definition', place, ['Own.kt:3']);
      await expectPlaces('Reference', place, ['Own.kt:1', 'Own.kt:2', 'Own.kt:3']);
    } finally {
      language.dispose();
    }
  });
});
