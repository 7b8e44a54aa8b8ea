import { afterNextRender, DestroyRef, Directive, ElementRef, inject, signal } from '@angular/core';

const NEAR_END_PX = 24;
/** How long after a turn of the wheel, a touch or a key the scrolling still counts as the reader's. */
const GESTURE_MS = 500;

/** Keeps a scrolling element at its end while its one child grows, unless the reader has scrolled up. */
@Directive({
  selector: '[appFollowEnd]',
  exportAs: 'followEnd',
  host: {
    '(scroll)': 'onScroll()',
    '(wheel)': 'onGesture()',
    '(touchmove)': 'onGesture()',
    '(keydown)': 'onGesture()',
    '(pointerdown)': 'onGesture()',
  },
})
export class FollowEnd {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private lastTop = 0;
  private lastRange = 0;
  private gestureAt = -Infinity;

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

  protected onGesture(): void {
    this.gestureAt = performance.now();
  }

  protected onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.host;
    const range = scrollHeight - clientHeight;
    // The browser also scrolls up by itself when something shrinks, and that must not end the following.
    const isByReader = range === this.lastRange || performance.now() - this.gestureAt < GESTURE_MS;
    if (range - scrollTop < NEAR_END_PX) this.isFollowing.set(true);
    else if (scrollTop < this.lastTop && isByReader) this.isFollowing.set(false);
    this.lastTop = scrollTop;
    this.lastRange = range;
  }
}
