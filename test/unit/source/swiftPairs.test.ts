import assert from 'node:assert/strict';
import { toHex } from '../../../src/color/hex';
import { workspace } from '../../support/source';

// On white, `pale` (#aaaaaa) is 2.32:1 and `mid` (#888888) is 3.54:1.
const COLORS = {
  'Colors.swift': `extension Color { static let pale = Color(white: 170.0 / 255)
    static let mid = Color(white: 136.0 / 255)
    static let navy = Color(red: 0, green: 0, blue: 0.4) }`,
};
const PALE = 'Text("a").foregroundColor(.‸pale)';
const MID = 'Text("a").foregroundColor(.mid)';
const ON_SCREEN = '#aaaaaa on #ffffff?, #aaaaaa on #000000?';

const inView = (body: string, members = '') =>
  `import SwiftUI\nstruct A: View {\n${members}\nvar body: some View {\n${body}\n}\n}`;
const open = (text: string, others = {}) => workspace('A.swift', text, { ...COLORS, ...others });

/** An assumed pair has a question mark. */
function pairsAt(text: string) {
  const { readings } = open(text).atCursor()!;
  const pairs = readings
    .flatMap((reading) => reading.pairs)
    .map(
      ({ foreground, background, doubt }) =>
        `${toHex(foreground)} on ${toHex(background)}${doubt ? '?' : ''}`,
    );
  return readings[0].isOnImage ? 'image' : pairs.join(', ');
}

describe("SwiftUI's pairs", () => {
  for (const [body, expected, members] of [
    [PALE, ON_SCREEN],
    [`${PALE}.padding().background(Color.navy).background(.white)`, '#aaaaaa on #000066'],
    ['Text("a").background(Color.navy).foregroundStyle(Color.‸pale)', '#aaaaaa on #000066'],
    ['Text("a").foregroundColor(.white).foregroundColor(.‸pale).background(Color.navy)', ''],
    ['VStack { Group { Text("a") } }.foregroundColor(.‸pale).background(Color.navy)', '#aaaaaa on #000066'],
    [
      'VStack { Text("a").foregroundColor(.pale) }.background(Color.‸navy.ignoresSafeArea())',
      '#aaaaaa on #000066',
    ],
    [`VStack { Text("b").background(Color.navy)\n${PALE} }`, ON_SCREEN],
    [`${PALE}.background(Color.navy, in: Capsule())`, '#aaaaaa on #000066'],
    [`${PALE}.background { Capsule().fill(Color.navy).shadow(radius: 2) }`, '#aaaaaa on #000066'],
    [`${PALE}.background(Capsule().stroke(Color.navy)).background(.white)`, '#aaaaaa on #ffffff'],
    [`${PALE}.background(Color.navy.frame(height: 1)).background(.white)`, '#aaaaaa on #ffffff'],
    [`${PALE}.background(Capsule().fill(.white).opacity(0.2)).background(.black)`, '#aaaaaa on #333333'],
    [`${PALE}.background(LinearGradient(colors: all)).background(.white)`, 'image'],
    [`${PALE}.background(.thinMaterial).background(.white)`, 'image'],
    [`${PALE}.background(given).background(.white)`, ''],
    [`Circle().fill(Color.navy).frame(width: 40).overlay(${PALE})`, '#aaaaaa on #000066'],
    [`Circle().fill(Color.navy).overlay(alignment: .topLeading) { ${PALE} }`, '#aaaaaa on #000066?'],
    [`Image("a").overlay { ${PALE} }.background(.white)`, 'image'],
    [`ZStack { Color.navy.ignoresSafeArea()\nVStack { ${PALE} } }`, '#aaaaaa on #000066'],
    [`ZStack { Color.white\nImage("a")\n${PALE} }`, 'image'],
    [`ZStack { ${PALE}\nColor.navy }`, ON_SCREEN],
    [`List { ${PALE}.listRowBackground(Color.navy) }`, '#aaaaaa on #000066'],
    [`List { ${PALE} }.background(Color.navy)`, '#aaaaaa on #ffffff?, #aaaaaa on #1c1c1e?'],
    [`Text("b").sheet(isPresented: $on) { ${PALE} }.background(Color.navy)`, ON_SCREEN],
    [`NavigationLink { ${PALE} } label: { Text("b") }.background(Color.navy)`, ON_SCREEN],
    ['Text("a").foregroundColor(.‸black).opacity(0.2).background(.white)', '#cccccc on #ffffff'],
    [`Card { ${PALE} }.background(.white)`, '#aaaaaa on #ffffff?'],
    [`${PALE}.kit.size(2).background(.white)`, '#aaaaaa on #ffffff?'],
    [`${PALE}.card().background(.white)`, '#aaaaaa on #ffffff?'],
    ['VStack { title }.background(Color.navy)', '#aaaaaa on #000066', `var title: some View { ${PALE} }`],
    ['Button("a") {}.buttonStyle(.borderedProminent).tint(.‸navy)', '#ffffff on #000066'],
    ['Button("a") {}.tint(.‸pale).background(.white)', '#aaaaaa on #ffffff'],
    [`Button { go() } label: { ${PALE} }.buttonStyle(Big()).background(.white)`, '#aaaaaa on #ffffff?'],
    [
      'Text("a").foregroundColor(on ? .‸white : .black).background(!on ? .white : Color.navy)',
      '#ffffff on #000066',
    ],
    [`Group { if on { ${PALE} } }.background(on ? Color.navy : .white)`, '#aaaaaa on #000066'],
    [`${PALE}.background(on ? Color.navy : .white)`, '#aaaaaa on #ffffff, #aaaaaa on #000066'],
    [
      'Text("a").foregroundColor(a ? .‸pale : .black).background(b ? Color.navy : .white)',
      '#aaaaaa on #ffffff?, #aaaaaa on #000066?',
    ],
    [
      'Text("a").foregroundColor(scheme == .dark ? .‸pale : .black).background(Color(.systemBackground))',
      '#aaaaaa on #000000',
    ],
  ])
    it(body, () => assert.equal(pairsAt(inView(body, members)), expected));

  for (const body of [
    'Text("a").border(Color.‸pale)',
    'Circle().stroke(Color.‸pale)',
    'a.shadow(color: .‸pale)',
  ])
    it(`takes ${body} for a decoration`, () =>
      assert.equal(open(inView(body)).atCursor()!.role, 'decoration'));

  it('gives no role to the color of a bare shape', () =>
    assert.equal(
      open(inView('Circle().foregroundColor(.‸pale).background(.white)')).atCursor()!.role,
      undefined,
    ));

  it('is bounded on subviews that double, and on a cycle', () => {
    const members = Array.from(
      { length: 40 },
      (_, n) => `var v${n}: some View { VStack { v${(n + 1) % 40}\nv${(n + 1) % 40} } }`,
    );
    assert.equal(
      pairsAt(inView(`VStack { v0\n${PALE} }.background(.white)`, members.join('\n'))),
      '#aaaaaa on #ffffff',
    );
  });
});

describe("UIKit's pairs", () => {
  for (const [body, expected] of [
    ['a.textColor = .‸lightGray\nself.a.backgroundColor = .white', '#aaaaaa on #ffffff'],
    ['a.setTitleColor(.‸lightGray, for: .normal)\na.backgroundColor = .black', '#aaaaaa on #000000'],
    ['let textColor: UIColor\ntextColor = .‸lightGray\nbackgroundColor = .white', ''],
    ['a.textColor = .‸lightGray\nb.backgroundColor = .white', ON_SCREEN],
    ['a.textColor = .‸lightGray }\nfunc g() { a.backgroundColor = .white', ON_SCREEN],
    [
      'if on { a.textColor = .‸lightGray\na.backgroundColor = .black } else { a.textColor = .black\na.backgroundColor = .white }',
      '#aaaaaa on #000000',
    ],
    [
      'a.textColor = .‸lightGray\na.backgroundColor = .white\nif on { a.backgroundColor = .black }',
      '#aaaaaa on #ffffff?, #aaaaaa on #000000?',
    ],
  ])
    it(body, () => assert.equal(pairsAt(`import UIKit\nfunc f() { ${body} }`), expected));
});

describe('failures in SwiftUI', () => {
  for (const [view, count] of [
    [MID, 1],
    [`${MID}.font(.title3)`, 0],
    [`${MID}.font(.system(size: 17))`, 1],
    [`${MID}.font(Font.system(size: 18))`, 0],
    [`${MID}.font(.subheadline.bold())`, 0],
    [`${MID}.font(.caption).fontWeight(.bold)`, 1],
    [`${MID}.font(.brand)`, 0],
    [`${PALE}.font(.brand)`, 1],
    [`VStack { ${MID}.font(.body) }.font(.title)`, 1],
    ['Image(systemName: "star").foregroundColor(.mid)', 0],
    ['Image(systemName: "star").foregroundColor(.pale)', 1],
    ['Label("a", systemImage: "star").foregroundColor(.mid)', 1],
    ['TextField("a", text: $a).foregroundColor(.mid)', 1],
    ['Text("🎉").foregroundColor(.pale)', 0],
    [`${PALE}.disabled(true)`, 0],
    [`${PALE}.disabled(isBusy)`, 1],
    ['Button("a") {}.foregroundColor(ready ? .black : .pale).disabled(!ready)', 0],
    ['Text("a").foregroundColor(isEnabled ? .black : .pale)', 0],
    ['Text("a")\n#if os(macOS)\n.foregroundColor(.pale)\n#endif\n', 0],
    [`${PALE}\n#if os(macOS)\n.padding()\n#endif\n`, 1],
    ['Label("a", systemImage: "star").labelStyle(.iconOnly).foregroundColor(.mid)', 0],
    [`Group { switch a { case .one(let b): Spacer()\ncase .two(let c): ${PALE} } }`, 1],
    [
      'HStack { Text("a").foregroundColor(.white).disabled(a.isEmpty) }.background(ready ? .black : Color.pale)',
      0,
    ],
    [`${PALE}.opacity(0)`, 0],
    [`${PALE}.offset(y: 40)`, 0],
  ] as const)
    it(`${count} in ${view}`, () =>
      assert.equal(open(inView(`${view}.background(.white)`)).failures().length, count));

  it('has none on the assumed background, or in a preview', () => {
    assert.equal(open(inView(PALE)).failures().length, 0);
    assert.equal(open(`#Preview { ${PALE}.background(.white) }`).failures().length, 0);
  });

  it("has none for the system's own pairs", () => {
    const on = (background: string) =>
      open(inView(`Text("a").foregroundColor(.secondary).background(${background})`));
    assert.equal(on('Color(.secondarySystemBackground)').failures().length, 0);
    assert.equal(
      on('Color(white: 0.95)')
        .failures()
        .filter(({ theme }) => !theme).length,
      0,
    );
    assert.notEqual(on('Color.gray').failures().length, 0);
  });

  it('has one in the dark appearance, unless the app is always light', () => {
    const text = inView('Text("a").foregroundColor(.primary).background(.white)');
    const themes = (others?) =>
      open(text, others)
        .failures()
        .map(({ theme }) => theme);
    assert.deepEqual(themes(), ['dark']);
    assert.deepEqual(
      themes({ 'Other/O.xcodeproj/project.pbxproj': 'INFOPLIST_KEY_UIUserInterfaceStyle = Light;' }),
      ['dark'],
    );
    assert.deepEqual(
      themes({ 'App.swift': '@main struct B { let a = A().preferredColorScheme(scheme(for: .light)) }' }),
      [],
    );
    assert.deepEqual(themes({ 'Info.plist': '<key>UIUserInterfaceStyle</key>\n<string>Light</string>' }), []);
  });
});
