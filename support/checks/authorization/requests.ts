import type { Authorization } from '../../oauth/authorization';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Grants } from '../../oauth/grants';
import { Skip, Violation } from '../../results/errors';
import type { World } from '../../world';
import { AWKWARD_TEXT } from '../tokens/responses/token-survey';
import { punctuate } from './every-way/errands';
import { SECOND_ADDRESS } from './every-way/ways';

const MISTAKES = [
  // First, while nobody is logged in.
  { description: 'that forbids a login page', parameters: { prompt: 'none' } },
  { description: 'without "response_type"', parameters: { response_type: undefined } },
  { description: 'with an unknown response type', parameters: { response_type: AWKWARD_TEXT } },
  { description: 'with an unknown scope', parameters: { scope: 'grantcheck_unknown' }, way: SECOND_ADDRESS },
  { description: 'with a malformed scope', parameters: { scope: AWKWARD_TEXT } },
];

/** The errors that an app is sent for a range of mistakes. Servers differ in which ones they send back. */
export class ReportedErrors {
  private readonly reported: { subject: string; authorization: Authorization }[] = [];

  constructor(private readonly world: World) {}

  async provoke(): Promise<void> {
    const { world } = this;
    const trial = world.use(AuthorizationTrial);
    const { client } = trial.request.grant;
    for (const { description, parameters, way } of MISTAKES) {
      trial.plan(() => world.use(Grants).authorizationRequest({ client }));
      const authorization = await trial.follow(
        {
          description,
          apply(link) {
            link.form.assign(parameters);
            punctuate(link);
            // For the rule about the address of every answer.
            if (way?.isOpenTo?.(client, world)) way.shape?.(link, world);
          },
        },
        { mayStick: true, anonymous: 'prompt' in parameters },
      );
      if (authorization.parameter('error')) this.reported.push({ subject: trial.subject, authorization });
    }
  }

  /** @param judge Says what is wrong, to follow "but". */
  async expectOfEach(
    expected: string,
    judge: (authorization: Authorization) => string | undefined,
  ): Promise<void> {
    await this.world.use(AuthorizationTrial).control();
    if (this.reported.length === 0) throw new Skip('The server sent the app no error for any mistake');
    for (const { subject, authorization } of this.reported) {
      const actual = judge(authorization);
      if (actual) throw new Violation(`the error for ${subject} ${expected}`, actual);
    }
  }
}
