import assert from 'node:assert/strict';
import { literalColors } from '../../../src/source/inspect';
import { CURSOR, colorsIn, itReads, markedWorkspace, valuesAt, workspace } from '../../support/source';

const SEA = 'Color(red: 0.2, green: 0.4, blue: 0.6)';
const one = (text: string) => ({ 'A.swift': text });
const using = (declarations: string, use: string) => ({ 'Theme.swift': declarations, 'View.swift': use });

describe('Swift constructors', () => {
  for (const text of [
    'Color.init(red: 0.2, green: 0.4, blue: 0.6)',
    'SwiftUI.Color(red: 0.2, green: 0.4, blue: 0.6)',
    'foo(.init(red: 0.2, green: 0.4, blue: 0.6, alpha: 1))',
    'NSColor(srgbRed: 0.2, green: 0.4, blue: 0.6, alpha: 1)',
    'CGColor(red: 0.2, green: 0.4, blue: 0.6, alpha: 1)',
    'SKColor(red: 0x33 / 255, green: 0.4, blue: 0.6, alpha: 1)',
    'layer.borderColor = UIColor(red: 0.2, green: 0.4, blue: 0.6, alpha: 1).cgColor',
    `${SEA}\n  .ignoresSafeArea()`,
  ])
    it(`gives one swatch to ${text}`, () => {
      const { project, file } = workspace('A.swift', text);
      const swatches = literalColors(project, file).map(({ readings: [{ color }] }) => [
        color.r,
        color.g,
        color.b,
      ]);
      assert.deepEqual(
        swatches.map((channels) => channels.map((unit) => Math.round(unit * 255))),
        [[51, 102, 153]],
      );
    });
});

describe('a calibrated NSColor', () => {
  it('is not taken for certain', () =>
    assert.ok(
      markedWorkspace(one('‸NSColor(calibratedWhite: 0.5, alpha: 1)')).atCursor()!.readings[0].guessed,
    ));
});

describe('Swift names', () => {
  itReads([
    ['a constant', one(`let sea = ${SEA}\nuse(‸sea)`), '#336699'],
    [
      'an enum as a namespace',
      using(`enum Theme { enum Colors { static let sea = ${SEA} } }`, 'Theme.Colors.‸sea'),
      '#336699',
    ],
    [
      'an extension of a nested type',
      using(`enum A { enum B {} }\nextension A.B { static let sea = ${SEA} }`, 'A.B.‸sea'),
      '#336699',
    ],
    [
      'a computed property',
      using(
        `extension Color { static var sea: Self { .init(red: 0.2, green: 0.4, blue: 0.6) } }`,
        'Color.‸sea',
      ),
      '#336699',
    ],
    [
      'a class property',
      using('extension UIColor { class var ink: UIColor { get { return .black } } }', 'UIColor.‸ink'),
      '#000000',
    ],
    ['a closure that is called at once', one('let ink: UIColor = { .black }()\n‸ink'), '#000000'],
    [
      'a singleton',
      using(
        `class Theme { static let shared = Theme()\n private init() {}\n let sea = ${SEA} }`,
        'Theme.shared.‸sea',
      ),
      '#336699',
    ],
    [
      "a singleton's variable that is never set",
      using(
        `class Theme { static let shared = Theme()\n private init() {}\n var sea = ${SEA} }`,
        'Theme.shared.‸sea',
      ),
      '#336699',
    ],
    [
      "a struct's instance",
      using(
        'struct Theme { let ink: Color\n var paper = Color.white\n static let day = Theme(ink: .black) }',
        'Theme.day.‸ink',
      ),
      '#000000',
    ],
    [
      'what an initializer stores',
      using('struct Theme { let ink: Color\n init(_ ink: Color) { self.ink = ink } }', 'Theme(.black).‸ink'),
      '#000000',
    ],
    [
      'what all instances share',
      using(
        `class Theme { let sea = ${SEA} }`,
        'struct V { @EnvironmentObject var theme: Theme\n var body: some View { theme.‸sea } }',
      ),
      '#336699',
    ],
    [
      "a switch on an enum's case",
      using(
        'enum Level { case low, high\n var color: Color { switch self { case .low: .white\n case .high: return .black } } }',
        'Level.high.‸color',
      ),
      '#000000',
    ],
    [
      'an instance made by .init',
      using(
        'struct A { let b: B\n init(b: B = .init()) { self.b = b }\n struct B { var ink: Color\n init(ink: Color = .black) { self.ink = ink } } }',
        'A.init().b.‸ink',
      ),
      '#000000',
    ],
    ['a type alias', using('typealias Paint = UIColor', 'Paint.‸red'), '#ff0000'],
    [
      "a color's own method",
      using('extension Color { var faint: Color { opacity(0.2) } }', 'Color.black.‸faint'),
      '#00000033',
    ],
    [
      'a constant that is set later',
      one(
        'func f() { let ink: Color\n if scheme == .dark { ink = .white } else { ink = .black }\n use(‸ink) }',
      ),
      'light=#000000 dark=#ffffff',
    ],
    ['an optional binding', one('let a: Color? = .black\nif let b = a { use(‸b) }'), '#000000'],
    [
      "the project's member before the system's",
      using(`extension Color { static let mint = ${SEA} }`, 'Color.‸mint'),
      '#336699',
    ],
    [
      'the system color beside an instance member',
      using('extension UIColor { var red: CGFloat { 0 } }', 'UIColor.‸red'),
      '#ff0000',
    ],
  ]);

  for (const shadowing of [
    'if let sea = find() { use(‸sea) }',
    'func f() { guard let sea = find() else { return }\n use(‸sea) }',
    'all.map { sea in ‸sea }',
    'all.map { [weak self] (index, sea: Color) -> Color in ‸sea }',
    'switch a { case let .some(sea): use(‸sea) }',
    'if case .some(let sea) = a { use(‸sea) }',
    'for (index, sea) in all { use(‸sea) }',
    'func f(with sea: Color = .red) { use(‸sea) }',
    'func f() { var sea = Color.red\n (sea, other) = pair\n use(‸sea) }',
    'func f() { var all = [Color.red]\n all.reverse()\n use(‸all[0]) }',
    'class T { var ink = Color.red\n init() { if late { ink = .black } } }\nT().‸ink',
    'func f() { let (sea, _) = pair\n use(‸sea) }',
    'func f() { var sea = Color.red\n change(&sea)\n use(‸sea) }',
    'struct V: View { var sea: Color = .red\n var body: some View { ‸sea } }',
    'struct V: View { @State var sea = Color.red\n var body: some View { ‸sea } }',
  ])
    it(`knows nothing in ${shadowing}`, () =>
      assert.equal(valuesAt(one(`let sea = ${SEA}\n${shadowing}`)), ''));

  itReads([
    [
      'nothing private to another file',
      using(`private extension Color { static let sea = ${SEA} }`, 'Color.‸sea'),
      '',
    ],
    [
      'nothing that another file sets',
      { ...using(`enum T { static var sea = ${SEA} }`, 'T.‸sea'), 'B.swift': 'T.sea = .red' },
      '',
    ],
    [
      'nothing that depends on the build',
      one('var ink: Color {\n#if DEBUG\nreturn .white\n#else\nreturn .black\n#endif\n}\n‸ink'),
      '',
    ],
  ]);
});

describe('Swift themes', () => {
  const theme =
    'struct Theme { let ink: Color\n static let light = Theme(ink: .black)\n static let dark = Theme(ink: .white) }';
  const fromEnvironment =
    'struct V { @Environment(\\.theme) var theme\n var body: some View { theme.‸ink } }';
  const both = 'light=#000000 dark=#ffffff';
  const bySystem =
    'enum T {\n#if os(macOS)\nstatic let ink = Color.white\n#else\nstatic let ink = Color.black\n#endif\n}';
  itReads([
    ["a struct's instances", using(theme, 'func f(theme: Theme) { theme.‸ink }'), both],
    [
      'a current theme that changes',
      using(`${theme}\nenum App { static var theme = Theme.light }`, 'App.theme = .dark\nApp.theme.‸ink'),
      both,
    ],
    [
      "a protocol's conformers",
      using(
        'protocol Theme { var ink: Color { get } }\nstruct Light: Theme { let ink = Color.black }\nstruct Dark: Theme { var ink: Color { .white } }',
        'func f(theme: Theme) { theme.‸ink }',
      ),
      both,
    ],
    [
      "an enum's cases",
      using(
        'enum Theme { case light, dark\n var ink: Color { self == .light ? .black : .white } }',
        'func f(theme: Theme) { theme.‸ink }',
      ),
      both,
    ],
    [
      "an environment entry's default",
      using(`${theme}\nextension EnvironmentValues { @Entry var theme = Theme.dark }`, fromEnvironment),
      '#ffffff',
    ],
    [
      "an environment key's default",
      using(
        `${theme}\nstruct Key: EnvironmentKey { static let defaultValue = Theme.dark }\nextension EnvironmentValues { var theme: Theme { get { self[Key.self] } set { self[Key.self] = newValue } } }`,
        fromEnvironment,
      ),
      '#ffffff',
    ],
    [
      'no field that a method sets',
      using(
        'class T { static let shared = T()\n var ink: Color\n init() { ink = .black }\n func flip() { self.ink = .white } }',
        'T.shared.‸ink',
      ),
      '',
    ],
    ["each system's declaration", using(bySystem, 'T.‸ink'), 'iOS=#000000 macOS=#ffffff'],
    ['the declaration for the system that is imported', using(bySystem, 'import AppKit\nT.‸ink'), '#ffffff'],
  ]);
});

describe('Swift targets', () => {
  const sea = `public extension Color { static let sea = ${SEA} }`;
  const black = 'extension Color { static let sea = Color.black }';
  const kit = { 'Kit/Package.swift': '', 'Kit/Sources/Design/C.swift': sea };
  itReads([
    [
      'nothing from another app',
      {
        'A/A.xcodeproj/project.pbxproj': '',
        'B/B.xcodeproj/project.pbxproj': '',
        'A/C.swift': sea,
        'B/V.swift': 'Color.‸sea',
      },
      '',
    ],
    [
      'the nearer target',
      { 'Phone/C.swift': sea, 'Watch/C.swift': black, 'Phone/Views/V.swift': 'Color.‸sea' },
      '#336699',
    ],
    [
      'nothing where two targets differ',
      { 'Phone/C.swift': sea, 'Watch/C.swift': black, 'Shared/V.swift': 'Color.‸sea' },
      '',
    ],
    ['an imported module', { ...kit, 'App/V.swift': 'import Design\nColor.‸sea' }, '#336699'],
    ['no module that is not imported', { ...kit, 'App/V.swift': 'Color.‸sea' }, ''],
  ]);
});

describe("a Swift project's initializers", () => {
  const scanner = (eight: string) =>
    `extension Color { init(hex: String) { var int: UInt64 = 0\n Scanner(string: hex).scanHexInt64(&int)\n let a, r, g, b: UInt64\n ${eight}\n self.init(red: Double(r) / 255, green: Double(g) / 255, blue: Double(b) / 255) } }`;
  itReads([
    [
      'bit arithmetic',
      using(
        'extension Color { init(hex: UInt, alpha: Double = 0.2) { self.init(.sRGB, red: Double(hex >> 16 & 0xff) / 255, green: Double((hex & 0xff00) >> 8) / 255, blue: Double(hex & 0xff) / 255, opacity: alpha) } }',
        '‸Color(hex: 0x336699)',
      ),
      '#33669933',
    ],
    [
      "integers under the system's labels",
      using(
        'extension UIColor { convenience init(red: Int, green: Int, blue: Int, alpha: CGFloat = 1) { self.init(red: CGFloat(red) / 255, green: CGFloat(green) / 255, blue: CGFloat(blue) / 255, alpha: alpha) } }',
        '‸UIColor(red: 51, green: 102, blue: 153)',
      ),
      '#336699',
    ],
    [
      'light and dark',
      using(
        'extension UIColor { convenience init(light: UIColor, dark: UIColor) { self.init { $0.userInterfaceStyle == .dark ? dark : light } } }',
        '‸UIColor(light: .red, dark: .blue)',
      ),
      'light=#ff0000 dark=#0000ff',
    ],
    ['six digits by convention', using(scanner(''), '‸Color(hex: "336699")'), '#336699'],
    [
      'eight digits in the order that the code tells',
      using(
        scanner('(a, r, g, b) = (int >> 24, int >> 16 & 0xFF, int >> 8 & 0xFF, int & 0xFF)'),
        '‸Color(hex: "33336699")',
      ),
      '#33669933',
    ],
    ['no eight digits in an unknown order', using(scanner(''), '‸Color(hex: "33336699")'), ''],
    [
      "a string's alpha where its initializer has it",
      using(scanner('a = int >> 24'), 'Color(hex: "#33‸336699")'),
      '#33669933',
    ],
    ['no string whose alpha may be at either end', using(scanner(''), 'Color(hex: "#33‸336699")'), ''],
  ]);

  it('says what it assumes of hex digits', () => {
    const [{ guessed, remarks }] = markedWorkspace(one('‸Color(hex: "336699")')).atCursor()!.readings;
    assert.deepEqual(
      [guessed, remarks],
      [true, ['Assumes that the initializer reads its digits as RRGGBB.']],
    );
  });
});

describe("Apple's named colors", () => {
  itReads([
    ["SwiftUI's red", one('Text("").foregroundColor(.‸red)'), 'light=#ff3b30 dark=#ff453a'],
    ["UIKit's red", one('view.backgroundColor = .‸red'), '#ff0000'],
    ["AppKit's green", one('import AppKit\nlabel.textColor = .‸systemGreen'), 'light=#28cd41 dark=#32d74b'],
    ['a converted color', one('‸Color(.systemBackground)'), 'light=#ffffff dark=#000000'],
    ['a labeled conversion', one('‸Color(uiColor: .red)'), '#ff0000'],
    ['a chain on an implicit member', one('a.shadow(color: .black.‸opacity(0.2), radius: 2)'), '#00000033'],
    ['a branch', one('a.fill(isOn ? .‸white : .clear)'), '#ffffff'],
    ['an element of a list', one('let all: [UIColor] = [.red, .‸blue]'), '#0000ff'],
    [
      'a style of the project',
      using(`extension ShapeStyle where Self == Color { static var sea: Color { ${SEA} } }`, 'a.fill(.‸sea)'),
      '#336699',
    ],
    [
      'a choice by color scheme',
      one('let ink: Color = colorScheme == .dark ? .white : .black\n‸ink'),
      'light=#000000 dark=#ffffff',
    ],
    [
      'a provider that switches',
      one(
        '‸UIColor { traits in switch traits.userInterfaceStyle { case .light, .unspecified: return .black\n default: return .white } }',
      ),
      'light=#000000 dark=#ffffff',
    ],
    [
      "no case of the project's enum",
      using('enum Tag { case red }\nstruct Badge { let color: Tag }', 'import SwiftUI\nBadge(color: .‸red)'),
      '',
    ],
  ]);

  it('takes no weight, role, placement or material for a color', () => {
    const text =
      'a.fontWeight(.black).font(.system(size: 9, weight: .black)).buttonStyle(.primary).background(.thinMaterial).foregroundStyle(.tertiary)\nbar.barStyle = .black';
    assert.equal(colorsIn('A.swift', text), '');
  });
});

describe('colors that users of a Swift app can change', () => {
  const view = (property: string, action = '') =>
    one(`struct A: View { ${property}\n func act() { ${action} }\n var body: some View { a.tint(‸ink) } }`);
  const store = (apply: string) =>
    using(
      `protocol Palette { var ink: Color { get set } }
      struct Day: Palette { var ink: Color = ${SEA} }
      struct Night: Palette { var ink: Color = .white }
      class Theme { var ink: Color = .black\n func apply(_ name: String) { ${apply} } }`,
      'struct A: View { @Environment(Theme.self) var theme\n func act() { theme.ink = picked }\n var body: some View { a.tint(theme.‸ink) } }',
    );
  itReads([
    ["a setting's default", view(`@AppStorage("ink") var ink: Color = ${SEA}`), '#336699'],
    ["a state's first value", view('@State private var ink = Color.white'), '#ffffff'],
    ['no default that code replaces', view('@AppStorage("ink") var ink = Color.white', 'ink = load()'), ''],
    [
      'no state that is made anew',
      view('@State private var ink = Color.white', '_ink = State(initialValue: b)'),
      '',
    ],
    ['no state that a caller can give', view('@State var ink = Color.white'), ''],
    [
      'a published default',
      using(
        `class Settings: ObservableObject { @Published var ink = ${SEA} }`,
        'struct A: View { @EnvironmentObject var settings: Settings\n var body: some View { a.tint(settings.‸ink) } }',
      ),
      '#336699',
    ],
    ['the themes that are copied into a store', store('ink = named(name).ink'), 'light=#336699 dark=#ffffff'],
    ['nothing from a store that is filled otherwise', store('ink = load(name)'), ''],
  ]);

  it('says that it assumes the default', () => {
    const [{ guessed, remarks }] = markedWorkspace(view('@State private var ink = Color.white')).atCursor()!
      .readings;
    assert.deepEqual(
      [guessed, remarks],
      [true, ['Assumes that ink has its first value, which a user can change.']],
    );
  });
});

describe('asset catalogs', () => {
  const srgb = (red, green, blue) => ({
    'color-space': 'srgb',
    components: { red, green, blue, alpha: '1.000' },
  });
  const set = (...colors) =>
    JSON.stringify({ colors: colors.map((entry) => ({ idiom: 'universal', ...entry })) });
  const dark = { appearance: 'luminosity', value: 'dark' };
  const sea = set({ color: srgb('0x33', '102', '0.600') });
  const catalog = (use: string, contents = sea, name = 'Sea Blue') => ({
    [`A.xcassets/Group/${name}.colorset/Contents.json`]: contents,
    'A.swift': use,
  });
  const namespaced = (use: string) => ({
    ...catalog(use),
    'A.xcassets/Group/Contents.json': '{"properties":{"provides-namespace":true}}',
  });
  for (const use of [
    'Color("Sea Blue", bundle: .module)',
    'UIColor(named: "Sea Blue")!',
    'Color(.seaBlue)',
    'Color.seaBlue',
    'UIColor(resource: .seaBlue)',
    'R.color.seaBlue()',
  ])
    it(`reads ${use}`, () => assert.equal(valuesAt(catalog(CURSOR + use)), '#336699'));

  itReads([
    ...['color', 'swiftUIColor'].map((member): [string, Record<string, string>, string] => [
      `SwiftGen's ${member}`,
      {
        ...catalog(`Asset.Colors.water.‸${member}`),
        'Generated.swift': `enum Asset { enum Colors { static let water = ColorAsset(name: "Sea Blue") } }
          final class ColorAsset { fileprivate(set) var name: String\n private(set) lazy var color: UIColor = load(self)
 init(name: String) { self.name = name } }`,
        'Other.swift': 'user.name = typed',
      },
      '#336699',
    ]),
    ['an implicit symbol', catalog('a.tint(.‸sea)', sea, 'SeaColor'), '#336699'],
    ['a name in a namespace', namespaced('‸Color("Group/Sea Blue")'), '#336699'],
    ['a symbol in a namespace', namespaced('‸Color(.Group.seaBlue)'), '#336699'],
    ['no name without its namespace', namespaced('‸Color("Sea Blue")'), ''],
    [
      'an asset of the app around a package',
      {
        ...catalog('import Design'),
        'Kit/Package.swift': '',
        'Kit/Sources/Design/C.swift': '‸Color("Sea Blue")',
      },
      '#336699',
    ],
    ['the accent color', catalog('Color.‸accentColor', sea, 'AccentColor'), '#336699'],
    [
      'gray',
      catalog(
        '‸Color.seaBlue',
        set({ color: { 'color-space': 'gray-gamma-22', components: { white: '0.200', alpha: '1.000' } } }),
      ),
      '#333333',
    ],
    [
      'a reference',
      catalog('‸Color.seaBlue', set({ color: { platform: 'ios', reference: 'systemBlueColor' } })),
      'light=#007aff dark=#0a84ff',
    ],
    [
      'each appearance',
      catalog(
        '‸Color.seaBlue',
        set(
          { color: srgb('0', '0', '0') },
          { appearances: [dark], color: srgb('255', '255', '255') },
          { appearances: [dark, { appearance: 'contrast', value: 'high' }], color: srgb('255', '255', '0') },
        ),
      ),
      'light=#000000 dark=#ffffff dark, high contrast=#ffff00',
    ],
  ]);
});

describe('the Swift parser', () => {
  it('reads on after comments, strings and mistakes', () => {
    const text =
      '/* /* Color.red */ Color.red */ let a = #"\\(Color.red)"#\nfunc f() { g(1, }\n"\\(Color.white)" ) Color.black';
    assert.equal(colorsIn('A.swift', text), '#ffffff #000000');
  });

  for (const piece of [
    '(',
    '{',
    '"\\(',
    '.a',
    'a()',
    '1 + ',
    '-',
    'a ? b : ',
    'if a {} else ',
    'a = ',
    'struct A {',
    'guard let a = a else {}\n',
    'let a: [',
    'if ',
    'switch ',
    'a.b(.c',
  ])
    it(`is bounded on endless ${piece.trim()}`, () =>
      assert.equal(colorsIn('A.swift', `Color.black;\n${piece.repeat(3000)}`), '#000000'));

  it('ends a cycle', () =>
    assert.equal(
      valuesAt(
        using('extension Color { static var a: Color { .b }\n static var b: Color { .a } }', 'Color.‸a'),
      ),
      '',
    ));
});
