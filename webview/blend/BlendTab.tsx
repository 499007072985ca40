import type { VNode } from 'preact';
import './blend.css';
import { LayerControls } from './LayerControls';
import { ModeDetail } from './ModeDetail';
import { ModeGrid } from './ModeGrid';
import { type Materials, useBlendSetup } from './setup';

export function BlendTab({ materials }: { materials: Materials }): VNode {
  const [setup, change] = useBlendSetup(materials);
  const props = { setup, materials, change };
  return (
    <>
      <LayerControls {...props} />
      <div class="columns">
        <ModeDetail {...props} />
        <ModeGrid {...props} />
      </div>
    </>
  );
}
