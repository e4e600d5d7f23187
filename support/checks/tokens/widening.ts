import { TokenRequest } from '../../oauth/app-request';
import { scopeList, tokenMembers } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { Skip, Violation } from '../../results/errors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { SignIn } from '../identity/sign-in';

/** Each opens more of the user's details. */
const IDENTITY_SCOPES = ['openid', 'email', 'profile', 'phone', 'address'];

/** The other checks of scopes leave these out, since servers list them in some places and not in others. */
export class IdentityScopes {
  private added: string[] = [];

  constructor(private readonly world: World) {}

  async ask(): Promise<void> {
    const { world } = this;
    world.use(SignIn).requireOpenId();
    const { client, scope } = world.use(Trial).request(TokenRequest).grant;
    const offered = client.scopes ?? world.server.list('scopes_supported') ?? world.environment.scopes;
    this.added = IDENTITY_SCOPES.filter((name) => offered.includes(name) && !scope.includes(name)).slice(
      0,
      2,
    );
    if (this.added.length === 0)
      throw new Skip('The grant has every scope of OpenID Connect that is offered');
    await world.use(Trial).send(TokenRequest, {
      description: `to refresh for "${this.added.join(' ')}" too`,
      apply: ({ form }) => form.set('scope', [...scope, ...this.added].join(' ')),
    });
  }

  async expectNone(): Promise<void> {
    const { attempt } = this.world.use(Trial);
    if (!attempt.succeeded) return attempt.expectRefusal();
    const stated = (response: HttpResponse): string[] => scopeList(tokenMembers(response).scope);
    if (stated(attempt.response).length === 0) throw new Skip('The token response lists no scopes');
    const granted = this.added.filter((name) => stated(attempt.response).includes(name));
    if (granted.length === 0) return;
    const unasked = stated(await attempt.control());
    const gained = granted.find((name) => !unasked.includes(name));
    if (!gained) throw new Skip(`The server grants "${granted.join(' ')}" unasked`);
    throw new Violation(`${attempt.subject} to be refused, or granted without "${gained}"`, 'it was granted');
  }
}
