import { TokenRequest } from '../../oauth/app-request';
import { Grants, USER_GRANTS, type Wish } from '../../oauth/grants';
import type { Tokens } from '../../oauth/tokens';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';

const GRANT = 'urn:ietf:params:oauth:grant-type:token-exchange';

export const ACCESS_TOKEN = 'urn:ietf:params:oauth:token-type:access_token';

export const EXCHANGING: Role = { grants: [GRANT] };

/** A token of its own app is the one that a server's policy is most likely to let it exchange. */
export function subjectFor(world: World, client: Client, wish: Wish = {}): Promise<Tokens> {
  const hasUsers = USER_GRANTS.some((grant) => client.grants.includes(grant));
  return world.use(Grants).obtain({ ...(hasUsers && { client }), ...wish });
}

/** With no type named, the server chooses one (RFC 8693 §2.1). If that is no access token, the app asks for one. */
class Exchange extends TokenRequest {
  override async send(purpose?: string): Promise<HttpResponse> {
    const response = await super.send(purpose);
    if (this.form.get('requested_token_type') || this.tokensIn(response)?.type !== 'n_a') return response;
    this.form.set('requested_token_type', ACCESS_TOKEN);
    return super.send(purpose);
  }
}

export function exchangeOf(world: World, client: Client, subject: Tokens): TokenRequest {
  return new Exchange(
    world,
    { ...subject, client },
    {
      grant_type: GRANT,
      subject_token: subject.accessToken,
      subject_token_type: ACCESS_TOKEN,
      scope: subject.scope.join(' ') || undefined,
    },
  );
}
