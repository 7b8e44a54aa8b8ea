import { EnvironmentProviders, inject, provideAppInitializer } from '@angular/core';
import { MatIconRegistry } from '@angular/material/icon';
import { DomSanitizer } from '@angular/platform-browser';

/** Defined by the build, which gathers the icons in use into one file. */
declare const ICON_SPRITE_URL: string;

export function provideIcons(): EnvironmentProviders {
  return provideAppInitializer(() => {
    inject(MatIconRegistry).addSvgIconSet(
      inject(DomSanitizer).bypassSecurityTrustResourceUrl(ICON_SPRITE_URL),
    );
  });
}
