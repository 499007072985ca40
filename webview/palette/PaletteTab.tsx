import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ImageView } from '../../src/protocol';
import { ColorDetails } from '../details/ColorDetails';
import type { Scene } from '../scene';
import { isTall } from '../ui/Stage';
import './palette.css';
import { Profiles } from './Profiles';
import { ProjectNames } from './ProjectNames';
import { Source } from './Source';
import { Swatches } from './Swatches';

export function PaletteTab({ scene, view }: { scene: Scene; view: ImageView }): VNode {
  const [pointed, point] = useState<string>();
  return (
    <>
      <div class={isTall(scene.info) ? 'palette tall' : 'palette'}>
        <Source scene={scene} view={view} pointed={pointed} />
        <div class="stack results">
          <Swatches scene={scene} point={point} />
          <Profiles scene={scene} point={point} />
          {view.names && <ProjectNames hexes={scene.hexes} names={view.names} point={point} />}
        </div>
      </div>
      <ColorDetails scene={scene} />
    </>
  );
}
