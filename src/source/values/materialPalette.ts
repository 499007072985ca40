import materialColors from 'material-colors/dist/colors.json';

/** Material Design's 2014 palette, by camel-case hue and by shade: `50` to `900`, and `A100` to `A700`. */
export const MATERIAL_PALETTE: Readonly<Record<string, Readonly<Record<string, string>>>> =
  Object.fromEntries(
    Object.entries<string | Record<string, string>>(materialColors).flatMap(([name, shades]) =>
      typeof shades === 'string' || !('500' in shades)
        ? []
        : [
            [
              name.replace(/-(\w)/, (_, letter: string) => letter.toUpperCase()),
              Object.fromEntries(Object.entries(shades).map(([shade, hex]) => [shade.toUpperCase(), hex])),
            ],
          ],
    ),
  );
