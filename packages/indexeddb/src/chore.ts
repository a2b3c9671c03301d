/** Background work of which one run is under way at most. A request that comes meanwhile leads to one more run. */
export class Chore {
  running: Promise<void> | undefined
  private isRequested = false

  /** `work` must not reject. */
  constructor(private readonly work: () => Promise<void>) {}

  request(): void {
    this.isRequested = true
    this.running ??= this.run()
  }

  private async run(): Promise<void> {
    while (this.isRequested) {
      this.isRequested = false
      await this.work()
    }
    this.running = undefined
  }
}
