import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { MatIconTestingModule } from '@angular/material/icon/testing';
import { provideRouter } from '@angular/router';
import { Locale } from '../src/app/core/i18n/locale';
import { provideTexts } from '../src/app/core/i18n/provide-texts';

/** Prepares TestBed with the real Turkish texts, a router and a stand-in for HTTP. */
export async function setUpConsole(providers: any[] = []) {
  TestBed.configureTestingModule({
    imports: [MatIconTestingModule],
    providers: [
      provideRouter([]),
      provideHttpClient(),
      provideHttpClientTesting(),
      provideTexts(),
      ...providers,
    ],
  });
  await TestBed.inject(Locale).use('tr');
  return { http: TestBed.inject(HttpTestingController) };
}

/** Lets pending promises and effects run. */
export async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  TestBed.tick();
}
