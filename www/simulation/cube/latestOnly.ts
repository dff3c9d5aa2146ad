/** Does one job at a time. Of those that arrive meanwhile, only the latest is done next. */
export class LatestOnly<Job extends object> {
  private next: Job | null = null;
  private isBusy = false;

  /** `work` must not reject. */
  constructor(private readonly work: (job: Job) => Promise<void>) {}

  put(job: Job): void {
    this.next = job;
    if (!this.isBusy) void this.drain();
  }

  private async drain(): Promise<void> {
    this.isBusy = true;
    for (let job = this.next; job; job = this.next) {
      this.next = null;
      await this.work(job);
    }
    this.isBusy = false;
  }
}
