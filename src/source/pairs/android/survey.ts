import type { Project } from '../../project/project';
import { Evaluation } from '../../values/evaluation';

/** Works out what is not a color, such as which style or branch applies, in the light or the dark theme. */
export class Survey {
  private readonly offered = new Set<string>();

  constructor(
    readonly project: Project,
    readonly isDark: boolean,
  ) {}

  /** Whether anything so far could differ in the other theme. */
  get isThemed(): boolean {
    return this.offered.has('dark');
  }

  /** A new one each time, since each is bounded. */
  evaluation(): Evaluation {
    return new Evaluation(this.project, this.isDark ? 'dark' : undefined, this.offered);
  }
}

/** Android's guidelines take 18 sp for WCAG's 18 pt. */
export const pixelsOf = (sp: number): number => (sp * 4) / 3;
