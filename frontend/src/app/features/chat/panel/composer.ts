import { ChangeDetectionStrategy, Component, ElementRef, inject, output, viewChild } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Toast } from '../../../shared/toast';
import { Conversation } from '../conversation/conversation';

@Component({
  selector: 'app-chat-composer',
  imports: [MatIcon, MatIconButton, TranslocoPipe],
  template: `
    @let isAnswering = conversation.isAnswering();
    <div class="box">
      <textarea
        #input
        rows="1"
        maxlength="4000"
        aria-describedby="chat-keys"
        [attr.aria-label]="'chat.question' | transloco"
        [placeholder]="'chat.placeholder' | transloco"
        [value]="conversation.draft()"
        (input)="conversation.draft.set(input.value)"
        (keydown.enter)="onEnter($event)"
      ></textarea>
      <button
        matIconButton
        type="button"
        [attr.aria-label]="(isAnswering ? 'chat.stop' : 'chat.send') | transloco"
        (click)="isAnswering ? stop() : send()"
      >
        <mat-icon [svgIcon]="isAnswering ? 'stop' : 'arrow_upward'" />
      </button>
    </div>
    <p id="chat-keys" class="muted small">{{ 'chat.keys' | transloco }}</p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 6px;
      padding: 10px 16px;
      border-top: 1px solid var(--line);
    }
    .box {
      display: flex;
      align-items: flex-end;
      padding: 3px;
      border: 1px solid var(--mat-sys-outline);
      border-radius: var(--radius);
    }
    .box:has(textarea:focus) {
      outline: 2px solid var(--accent);
      outline-offset: -1px;
    }
    textarea {
      flex: 1;
      min-width: 0;
      max-height: 8lh;
      padding: 8px;
      border: 0;
      outline: 0;
      background: none;
      color: inherit;
      font: inherit;
      resize: none;
      field-sizing: content;
    }
    textarea::placeholder {
      color: var(--text-muted);
    }
    .box button {
      border-radius: 6px;
      background: var(--accent);
      color: var(--mat-sys-on-primary);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Composer {
  protected readonly conversation = inject(Conversation);
  private readonly toast = inject(Toast);
  private readonly input = viewChild.required<ElementRef<HTMLTextAreaElement>>('input');

  readonly sent = output();

  focus(): void {
    this.input().nativeElement.focus();
  }

  protected onEnter(event: Event): void {
    if ((event as KeyboardEvent).isComposing) return;
    event.preventDefault();
    this.send();
  }

  protected send(): void {
    void this.conversation.sendDraft();
    // The binding alone would miss a text that was typed and sent between two frames.
    this.input().nativeElement.value = this.conversation.draft();
    this.sent.emit();
    this.focus();
  }

  protected stop(): void {
    void this.toast.attempt(() => this.conversation.stop());
    this.focus();
  }
}
