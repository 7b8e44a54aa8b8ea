import { computed, Directive, effect, inject, input, TemplateRef, ViewContainerRef } from '@angular/core';
import { Permission } from './me';
import { Session } from './session';

/** `<button *appCan="'citizens:write'">` exists only for those who may use it. */
@Directive({ selector: '[appCan]' })
export class Can {
  readonly appCan = input.required<Permission>();

  constructor() {
    const session = inject(Session);
    const template = inject<TemplateRef<unknown>>(TemplateRef);
    const container = inject(ViewContainerRef);
    const isAllowed = computed(() => session.can(this.appCan()));
    effect(() => {
      container.clear();
      if (isAllowed()) container.createEmbeddedView(template);
    });
  }
}
