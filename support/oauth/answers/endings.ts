import { Programme } from '../../run/programme';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import type { Tokens } from '../tokens';
import { introspectionOf } from '../witnesses';

export interface Ending {
  /** What introspection said. */
  response: HttpResponse;
  /** `the access token of "web-app" after its code was used again` */
  subject: string;
}

/** Introspection's word on each token that a scenario saw refused after its end. A rule about every answer judges it. */
export class Endings {
  readonly all: Ending[] = [];

  constructor(private readonly world: World) {}

  async note(tokens: Tokens, kind: 'access token' | 'refresh token', after: string): Promise<void> {
    const { world } = this;
    const { safety, revocationDelaySeconds } = world.environment;
    const isJudged = world.scenario.shipped && world.run.use(Programme).hasLast && safety !== 'production';
    // Within a delay, one place may know of an ending before another.
    if (!isJudged || revocationDelaySeconds > 0 || !world.server.findEndpoint('introspection')) return;
    const token = kind === 'access token' ? tokens.accessToken : tokens.refreshToken;
    const response = await introspectionOf(world, tokens, token).send('probe');
    if (response.ok)
      this.all.push({ response, subject: `the ${kind} of "${tokens.client.id}" ${after}`.trim() });
  }
}
