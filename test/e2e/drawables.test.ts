import assert from 'node:assert/strict';
import { imageFixture } from '../support/files';
import { hexOfBytes, pixelOf } from '../support/panel';
import { useWorkbench } from './session';

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';

describe('Android drawables, through the UI', () => {
  const session = useWorkbench((workbench) => {
    workbench.write('res/values/colors.xml', '<resources><color name="sea">#1971c2</color></resources>');
    workbench.write(
      'res/drawable/mark.xml',
      `<vector ${ANDROID} android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:fillColor="#FFD9480F" android:pathData="M0,0h24v24H0z" />
  <path android:fillColor="@color/sea" android:pathData="M18,12a6,6 0,1 1,-12,0a6,6 0,1 1,12,0z" />
</vector>`,
    );
    workbench.write('res/drawable/wrong.xml', '<LinearLayout/>');
    workbench.write('res/mipmap-xxhdpi/flag.png', imageFixture('flag.png'));
    workbench.write(
      'res/mipmap-anydpi-v26/launcher.xml',
      `<adaptive-icon ${ANDROID}>
  <background android:drawable="@drawable/mark" />
  <foreground android:drawable="@mipmap/flag" />
</adaptive-icon>`,
    );
    workbench.write('Logo.kt', 'val logo = painterResource(R.mipmap.launcher)\n');
  });

  it("opens a vector from the Explorer's menu, with its color resource", async () => {
    const panel = await session.workbench.extract('res/drawable/mark.xml');
    await panel.locator('.page-header p').getByText('Android drawable').waitFor();
    await panel.locator('.swatch').first().waitFor();
    assert.deepEqual((await panel.locator('.swatches').innerText()).match(/#[\da-f]{6}/g), [
      '#d9480f',
      '#1971c2',
    ]);
    assert.equal(
      hexOfBytes(await pixelOf(panel.getByRole('img', { name: 'mark.xml' }), 0.5, 0.5)),
      '#1971c2ff',
    );
  });

  it("lists a folder's drawables with their notes, and no other XML", async () => {
    const { workbench } = session;
    const { panel } = workbench;
    await workbench.contextMenu(await workbench.explorerRow('res'), 'Extract Palettes in Folder');
    await panel.getByRole('button', { name: /launcher\.xml.*An adaptive icon/ }).waitFor();
    await panel.getByRole('button', { name: /wrong\.xml.*<LinearLayout>/ }).waitFor();
    await panel.getByText('4 images', { exact: true }).waitFor();
  });

  it('shows a palette on a resource name, in XML and in code', async () => {
    const { workbench } = session;
    await workbench.openFile('res/mipmap-anydpi-v26/launcher.xml');
    await workbench.hover('@drawable/mark', /#d9480f.*#1971c2.*Android drawable/s);
    await workbench.openFile('Logo.kt');
    const hover = await workbench.hover('launcher', /#2f9e44.*adaptive/s);
    await hover.getByText('Extract Palette').click();
    await workbench.panel.getByRole('heading', { name: 'launcher.xml' }).waitFor();
  });
});
