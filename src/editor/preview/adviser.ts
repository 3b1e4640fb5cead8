/** Runs the search for projections that suit a region, in slices, and drops it when another is asked for. */
import type { Disposable } from 'vscode';
import type { Goal } from '../../core/advice/types';
import type { Crs } from '../../core/crs/model';
import type { Bounds, Position } from '../../core/types';
import type { Advice, RegionSource } from '../../preview/messages';
import { regionOfPositions } from '../../services/advice/region';
import { suggestFor } from '../../services/advice/suggest';
import { GeodesyError } from '../../services/errors';
import { siteFor } from '../advice/site';
import { selectedPositions } from '../selection';
import { LatestRun, runTask } from '../tasks';
import type { MapSubject } from './subject';

export class Adviser implements Disposable {
  private readonly job = new LatestRun();

  constructor(
    private readonly subject: MapSubject,
    private readonly report: (advice: Advice) => void,
  ) {}

  dispose(): void {
    this.job.cancel();
  }

  /** `crs` tells what body the region is on. */
  async suggest(area: Bounds | RegionSource, goal: Goal, crs: Crs): Promise<void> {
    const job = this.job.start();
    const report = (advice: Advice): unknown => job.isCancellationRequested || this.report(advice);
    try {
      const positions = typeof area === 'string' ? await this.positionsOf(area) : undefined;
      const region = typeof area === 'string' ? regionOfPositions(positions ?? []) : area;
      report({ status: 'working', region });
      const site = goal === 'ground' ? await siteFor(region, this.subject.document) : undefined;
      const suggestions = await runTask(suggestFor({ region, positions, crs }, goal, site), job);
      if (suggestions) report({ status: 'done', region, suggestions });
    } catch (error) {
      if (!(error instanceof GeodesyError)) throw error;
      report({ status: 'failed', message: error.message });
    }
  }

  private async positionsOf(source: RegionSource): Promise<readonly Position[]> {
    const xy = this.subject.features?.positions ?? [];
    const positions =
      source === 'selection'
        ? await selectedPositions(await this.subject.showEditor())
        : Array.from({ length: xy.length / 2 }, (_, i) => ({ lon: xy[2 * i], lat: xy[2 * i + 1] }));
    if (positions.length === 0) throw new GeodesyError('invalid-argument', `The ${source} has no coordinates.`);
    return positions;
  }
}
