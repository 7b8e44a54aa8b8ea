import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The assistant's button in the toolbar, its shortcut and its drawer. */
@Component({
  selector: 'app-chat-drawer',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChatDrawer {}
