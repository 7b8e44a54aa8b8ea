import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { settle, setUpConsole } from '../../../../testing/console';
import { apiInterceptor } from '../http/api-interceptor';
import { ASK_TO_SIGN_IN, LOAD_PAGE, Session } from './session';

const REFUSED = { status: 401, statusText: 'Unauthorized' };

describe('the session', () => {
  let http: HttpTestingController;
  let session: Session;
  const askToSignIn = jest.fn();
  const loadPage = jest.fn();

  const get = (path: string) =>
    firstValueFrom(TestBed.inject(HttpClient).get(`/api/v1${path}`)).catch((error) => error.status);

  async function answer(path: string, body: object, options?: typeof REFUSED) {
    await settle();
    const pending = http.expectOne(`/api/v1${path}`);
    pending.flush(body, options);
    await settle();
    return pending.request;
  }

  async function grant(route: string, accessToken: string, me = {}) {
    await answer(`/auth/${route}`, { accessToken });
    await answer('/me', {
      user: { id: 'ayse' },
      permissions: ['citizens:read'],
      mustEnrolTotp: false,
      ...me,
    });
  }

  beforeEach(async () => {
    jest.resetAllMocks();
    ({ http } = await setUpConsole([
      provideHttpClient(withInterceptors([apiInterceptor])),
      provideHttpClientTesting(),
      { provide: ASK_TO_SIGN_IN, useValue: askToSignIn },
      { provide: LOAD_PAGE, useValue: loadPage },
    ]));
    session = TestBed.inject(Session);
    void session.restore();
    await grant('refresh', 'first');
  });

  afterEach(() => http.verify());

  it('sends the token and the language to the API, and to nothing else', async () => {
    void get('/citizens');
    const { headers } = await answer('/citizens', {});
    expect([headers.get('Authorization'), headers.get('Accept-Language')]).toEqual(['Bearer first', 'tr']);

    TestBed.inject(HttpClient).get('icons.svg').subscribe();
    expect(http.expectOne('icons.svg').request.headers.has('Authorization')).toBe(false);
  });

  it('renews once for requests that are refused together, or late', async () => {
    const replies = Promise.all([get('/a'), get('/b'), get('/late')]);
    await answer('/a', {}, REFUSED);
    await answer('/b', {}, REFUSED);
    await grant('refresh', 'second');
    await answer('/late', {}, REFUSED);

    for (const path of ['/a', '/b', '/late']) {
      expect((await answer(path, { path })).headers.get('Authorization')).toBe('Bearer second');
    }
    expect(await replies).toEqual([{ path: '/a' }, { path: '/b' }, { path: '/late' }]);
  });

  it('holds a request while the user signs in again', async () => {
    askToSignIn.mockImplementation(() =>
      session.signIn({ email: 'a@example.org', password: 'p' }).then(() => true),
    );
    const reply = get('/a');
    await answer('/a', {}, REFUSED);
    await answer('/auth/refresh', {}, REFUSED);
    await grant('login', 'second');
    await answer('/a', { saved: true });
    expect(await reply).toEqual({ saved: true });
  });

  it('does not ask for a password when the server is only out of reach', async () => {
    const reply = get('/a');
    await answer('/a', {}, REFUSED);
    await answer('/auth/refresh', {}, { status: 503, statusText: 'Unavailable' });
    expect(await reply).toBe(503);
    expect(askToSignIn).not.toHaveBeenCalled();
  });

  it('never repeats a request in the name of someone who signed in from another tab', async () => {
    const reply = get('/a');
    await answer('/a', {}, REFUSED);
    await grant('refresh', 'second', { user: { id: 'mehmet' } });
    expect(await reply).toBe(401);
    expect(loadPage).toHaveBeenCalledWith('/');
  });

  it('allows nothing until a required second step is set up', async () => {
    expect([session.can('citizens:read'), session.can('citizens:write')]).toEqual([true, false]);
    void session.restore();
    await grant('refresh', 'second', { mustEnrolTotp: true });
    expect(session.can('citizens:read')).toBe(false);
  });
});
