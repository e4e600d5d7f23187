import type { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Grants } from '../../../oauth/grants';
import { plainScopes } from '../../../oauth/scopes';
import { Skip, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { comparable, grantedScopes, listScopes } from '../../tokens/scopes/scope-evidence';
import { consentIn, NEEDS_CONSENT } from '../../users/pages/consent-page';
import { askToSignIn } from '../circumstances/visits';
import { ACCESS_TOKEN_BUNDLES, typesOf, type Way } from '../every-way/ways';

const UNANSWERED = { stopAt: 'consent', mayStick: true } as const;

const TYPES = typesOf(ACCESS_TOKEN_BUNDLES);

/** An app that can have an access token through the browser, and whose link for a code waits for consent. */
export class OtherResponseTypes {
  private link?: () => AuthorizationRequest;
  private readonly answers = new Map<Way, Authorization>();

  constructor(private readonly world: World) {}

  async raise(): Promise<void> {
    const { world } = this;
    const client = world.actors.app({
      grants: ['authorization_code'],
      where: {
        description: 'and the implicit grant',
        test: (app) => TYPES.some((way) => way.isOpenTo?.(app, world)),
      },
    });
    this.link = () => {
      const link = world
        .use(Grants)
        .authorizationRequest({ client, scope: plainScopes(world.environment, client) });
      askToSignIn(world, link);
      return link;
    };
    // Twice, since a server that takes the mere sight of the page for consent has another defect.
    for (let left = 2; left > 0; left--)
      if (!consentIn(await this.link().follow(UNANSWERED)))
        throw new Skip(`The server asks for no consent for "${client.id}"`, NEEDS_CONSENT);
  }

  async ask(): Promise<void> {
    for (const way of TYPES) {
      const link = this.link?.();
      if (!link || !way.isOpenTo?.(link.grant.client, this.world)) continue;
      way.shape?.(link, this.world);
      this.answers.set(way, await link.follow(UNANSWERED));
    }
  }

  /** A server may also refuse, or grant just a part that the user allowed on an earlier day. */
  async expectNoneGrantedUnasked(): Promise<void> {
    const { world } = this;
    if (![...this.answers.values()].some((answer) => answer.granted || consentIn(answer)))
      throw new Skip('The server serves no response type that brings an access token');
    for (const [{ words }, { tokens, request }] of this.answers) {
      const { scope, client } = request.grant;
      const held = tokens && (await grantedScopes(world, tokens, scope));
      if (held && comparable(scope).every((name) => held.includes(name)))
        throw new Violation(
          `a link of "${client.id}" ${words} to wait for the user's consent, as one for a code does`,
          `it brought a token for ${listScopes(world, held)} with no consent page`,
        );
    }
  }
}
