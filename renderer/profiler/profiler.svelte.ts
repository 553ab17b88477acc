import { PROFILER } from '../../shared/protocol/profiler';
import { host } from '../host';
import { launchOf } from '../run/launch';
import { followMoves } from '../run/launched-file';
import { layout } from '../workbench/layout.svelte';
import { showHeat } from './heat-gutter';
import { Measurement } from './measurement';

export type Column = 'name' | 'own' | 'total' | 'where';

/** The last profile, and how the pane shows it. */
class Profiler {
  measurement = $state.raw<Measurement | null>(null);
  view = $state<'table' | 'flames'>('table');
  order = $state.raw<{ column: Column; isAscending: boolean }>({
    column: 'own',
    isAscending: false,
  });

  private pathNow = followMoves();

  constructor() {
    host.on(PROFILER.measured, (measured) => {
      this.measurement = new Measurement(measured, this.pathNow);
      layout.offer('profile');
    });
    showHeat(() => this.measurement);
  }

  async start(target: string | null): Promise<void> {
    if (target === null) return;
    await host.request(PROFILER.start, launchOf(target));
    this.clear();
    this.pathNow = followMoves();
  }

  clear(): void {
    this.measurement = null;
  }
}

export const profiler = new Profiler();
