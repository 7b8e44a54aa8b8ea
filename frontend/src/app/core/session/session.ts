import { HttpClient, HttpContext, HttpContextToken } from '@angular/common/http';
import { computed, inject, Injectable, InjectionToken, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { API_ROOT } from '../http/api-root';
import { problemOf } from '../http/problem';
import { Me, Permission } from './me';

export interface Credentials {
  email: string;
  password: string;
  totp?: string;
}

/** Marks a request for which 401 is a final answer, so that the token is not renewed. */
export const WITHOUT_RENEWAL = new HttpContextToken(() => false);

/** Asks the user to sign in again, over the page. Resolves with whether they did. */
export const ASK_TO_SIGN_IN = new InjectionToken<() => Promise<boolean>>('ASK_TO_SIGN_IN', {
  factory: () => () => Promise.resolve(false),
});

/** Does a full page load, which clears everything that the previous user left in memory. */
export const LOAD_PAGE = new InjectionToken<(url: string) => void>('LOAD_PAGE', {
  factory: () => (url) => location.assign(url),
});

/** Who is signed in. The access token lives in memory only; the refresh token is a cookie that no script reads. */
@Injectable({ providedIn: 'root' })
export class Session {
  private readonly http = inject(HttpClient);
  private readonly askToSignIn = inject(ASK_TO_SIGN_IN);
  private readonly loadPage = inject(LOAD_PAGE);
  private readonly current = signal<Me | null>(null);
  private token: string | null = null;
  private renewal: Promise<boolean> | null = null;

  readonly me = this.current.asReadonly();
  readonly user = computed(() => this.me()?.user ?? null);
  readonly tenant = computed(() => this.me()?.tenant ?? null);
  /** Whether an admin has kept some places or the sensitive fields from this user. */
  readonly isLimited = computed(
    () => Boolean(this.user()?.neighbourhoods) || this.user()?.seesSensitive === false,
  );

  get accessToken(): string | null {
    return this.token;
  }

  authorization(): Record<string, string> {
    return this.token ? { Authorization: `Bearer ${this.token}` } : {};
  }

  /** Until they have set up the two-step sign-in that their municipality requires, a user can do nothing. */
  can(permission: Permission): boolean {
    const me = this.me();
    return me !== null && !me.mustEnrolTotp && me.permissions.includes(permission);
  }

  /** Resumes the session from the refresh cookie, if there is one. */
  restore(): Promise<boolean> {
    return this.refresh().catch(() => false);
  }

  async signIn(credentials: Credentials): Promise<void> {
    await this.adopt(await this.requestToken('login', credentials));
  }

  /** Signs in with a token from another route, such as the setup's or an invitation's. */
  async adopt(token: string): Promise<void> {
    this.token = token;
    this.current.set(await firstValueFrom(this.http.get<Me>(`${API_ROOT}/me`, withoutRenewal())));
  }

  async switchTo(credentials: Credentials): Promise<void> {
    await this.end();
    await this.signIn(credentials);
  }

  async signOut(): Promise<void> {
    await this.end();
    this.loadPage('/sign-in');
  }

  /** Call it after changing the user's own profile or the municipality's settings. */
  async reload(): Promise<void> {
    this.current.set(await firstValueFrom(this.http.get<Me>(`${API_ROOT}/me`)));
  }

  /** Replaces a token that the server refused. Requests that fail together wait for one renewal. */
  renew(refusedToken: string): Promise<boolean> {
    if (!this.renewal && this.token !== refusedToken) return Promise.resolve(this.token !== null);
    this.renewal ??= this.renewForSameUser().finally(() => (this.renewal = null));
    return this.renewal;
  }

  private async renewForSameUser(): Promise<boolean> {
    const userId = this.user()?.id;
    if (!(await this.refresh()) && !(await this.askToSignIn())) return false;
    if (this.user()?.id === userId) return true;
    // Someone else signed in from another tab. What this page was doing must not be done in their name.
    this.token = null;
    this.loadPage('/');
    return false;
  }

  private async refresh(): Promise<boolean> {
    const request = (): Promise<string> => this.requestToken('refresh', {});
    try {
      // Tabs share the rotating refresh cookie, so they take turns. The Web Locks API is not
      // available over plain HTTP.
      await this.adopt(
        await (navigator.locks ? navigator.locks.request('kutuk.refresh', request) : request()),
      );
      return true;
    } catch (error) {
      if ([401, 403].includes(problemOf(error).status)) return false;
      throw error;
    }
  }

  private async requestToken(route: 'login' | 'refresh', body: object): Promise<string> {
    const reply = this.http.post<{ accessToken: string }>(
      `${API_ROOT}/auth/${route}`,
      body,
      withoutRenewal(),
    );
    return (await firstValueFrom(reply)).accessToken;
  }

  private async end(): Promise<void> {
    await firstValueFrom(this.http.post(`${API_ROOT}/auth/logout`, {}, withoutRenewal()));
  }
}

function withoutRenewal(): { context: HttpContext } {
  return { context: new HttpContext().set(WITHOUT_RENEWAL, true) };
}
