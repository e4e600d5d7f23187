import { Issuances, wayOf } from '../../oauth/answers/issuances';
import { type Answer, answersIn, membersOf } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import type { Wish } from '../../oauth/grants';
import { errorCodeOf, isProperRefusal } from '../../oauth/refusal';
import { TryAgain, Untestable } from '../../results/errors';
import { authenticatingBy } from '../../run/scenario/actors';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import type { Route } from '../tokens/grants/routes';
import { liveThrough } from './descriptions';
import { formOf } from './errors';

/** At a first exchange, these may come of a mistake in the environment. */
const ABOUT_THE_SETTINGS = /^(invalid_(client|scope|target|dpop_proof)|unauthorized_client)$/;

/** These say where a device's user stands, which the scenarios about devices judge. */
const ABOUT_THE_USER = /^(authorization_pending|slow_down|access_denied|expired_token)$/;

/** Why the samples of a scenario could not be finished. */
class Setbacks {
  readonly reasons: string[] = [];
}

/** Whether a scenario ended as an error that quotes this answer: it was set-up or a control, and so valid. */
function hasStopped(world: World, answer: Answer): boolean {
  const { outcome, secrets } = world;
  const own = outcome?.status === 'error' && !outcome.tryAgain ? (outcome.reason ?? '') : [];
  const quoted = secrets.mask(answer.response.describe());
  return [own, world.use(Setbacks).reasons].flat().some((reason) => reason.includes(quoted));
}

export const VALID_GRANT_SERVED: AnswerRule<Answer> = {
  expected: 'each valid code and refresh token to bring tokens',
  unseen: 'No code or refresh token was redeemed',
  isOfLastAttempt: true,
  select(world) {
    const answers = answersIn(world, 'token');
    // A crash has a rule of its own, and may have cost the scenario its code.
    if (answersIn(world).some(({ response }) => response.status >= 500)) return [];
    const redeeming = answers.filter((answer) =>
      ['code', 'refresh_token', 'device_code'].some((name) => formOf(answer.response.request).has(name)),
    );
    const granted = redeeming.filter(({ response }) => membersOf(response).access_token);
    // A short-lived code may not outlast a busy machine.
    if (world.scenario.tags.includes('@expiryWait')) return granted;
    // A flawed request before it may have been refused in the same words.
    const refused = redeeming.findLast(
      (answer) => isProperRefusal(answer.response) && hasStopped(world, answer),
    );
    const error = (refused && errorCodeOf(refused.response)) ?? '';
    if (!refused || ABOUT_THE_USER.test(error)) return granted;
    return formOf(refused.response.request).has('refresh_token') || !ABOUT_THE_SETTINGS.test(error)
      ? [...granted, refused]
      : granted;
  },
  flawOf(answer, world) {
    if (membersOf(answer.response).access_token) return undefined;
    const form = formOf(answer.response.request);
    const source = world
      .use(Issuances)
      .all.findLast(({ members }) => members.refresh_token === form.get('refresh_token'));
    const what = source
      ? `the refresh token of "${source.clientId}" from ${wayOf(source)}`
      : `a valid request by ${form.get('grant_type')?.replace(/.*:/, '')}`;
    return `refused ${what}: it ${answer.response.describe().replace(/^\S+ \S+ /, '')}`;
  },
};

function living(route: Route, wish: Wish = {}): Sample {
  return (world) =>
    liveThrough(world, route, wish, async () => {}).catch((error: unknown) => {
      if (error instanceof Untestable && !(error instanceof TryAgain))
        world.use(Setbacks).reasons.push(world.secrets.mask(error.message));
      throw error;
    });
}

export const REDEMPTIONS: Sample[] = [
  living('code'),
  living('code', { role: { kind: 'public' } }),
  living('code', { role: authenticatingBy('client_secret_post') }),
  living('password'),
  living('device'),
];
