import { findPage, PAGES, type Page } from './pages';

interface Visit {
  readonly page: Page;
  readonly anchor: string;
  /** How far it was scrolled, once it has been. */
  scrollTop: number | null;
}

/** Where the user is in the manual, and has been. It outlives the tab. */
class ManualHistory {
  private visits = $state.raw<readonly Visit[]>([{ page: PAGES[0], anchor: '', scrollTop: null }]);
  readonly current = $derived(this.visits[this.visits.length - 1]);
  readonly canGoBack = $derived(this.visits.length > 1);

  go(id: string, anchor = ''): void {
    const page = findPage(id);
    if (page) this.visits = [...this.visits, { page, anchor, scrollTop: null }];
  }

  goBack(): void {
    if (this.canGoBack) this.visits = this.visits.slice(0, -1);
  }
}

export const manualHistory = new ManualHistory();
