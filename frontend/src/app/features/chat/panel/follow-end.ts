import { afterNextRender, DestroyRef, Directive, ElementRef, inject, signal } from '@angular/core';

const NEAR_END_PX = 24;

/** Keeps a scrolling element at its end while its one child grows, unless the reader has scrolled up. */
@Directive({ selector: '[appFollowEnd]', exportAs: 'followEnd', host: { '(scroll)': 'onScroll()' } })
export class FollowEnd {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private lastTop = 0;

  readonly isFollowing = signal(true);

  constructor() {
    const observer = new ResizeObserver(() => {
      // The user may have scrolled without the scroll event having arrived yet.
      this.onScroll();
      if (this.isFollowing()) this.toEnd();
    });
    afterNextRender(() =>
      [this.host, this.host.firstElementChild!].forEach((element) => observer.observe(element)),
    );
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  toEnd(): void {
    this.isFollowing.set(true);
    this.host.scrollTop = this.host.scrollHeight;
    this.lastTop = this.host.scrollTop;
  }

  protected onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.host;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) this.isFollowing.set(true);
    else if (scrollTop < this.lastTop) this.isFollowing.set(false);
    this.lastTop = scrollTop;
  }
}
