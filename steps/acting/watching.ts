import { After, When } from '@cucumber/cucumber';
import { COOKIE_KEEPS_FLAGS } from '../../support/checks/answers/cookies';
import {
  CHALLENGE_FORM,
  CHALLENGE_TELLS,
  CHALLENGED,
  ENDED_UNAUTHORIZED,
} from '../../support/checks/answers/challenges';
import { CRASH_ALONE, CRASH_BESIDE_OTHERS } from '../../support/checks/answers/crashes';
import {
  INACTIVE_UNDESCRIBED,
  INTROSPECTED_TRULY,
  INTROSPECTION_FORM,
  JWT_TRUE,
  OWN_TOKEN_NAMES_NO_USER,
  REFRESH_KEEPS_SCOPES,
} from '../../support/checks/answers/descriptions';
import { DETAILS_OWN } from '../../support/checks/answers/details';
import { ENDED_INACTIVE } from '../../support/checks/answers/endings';
import {
  BASIC_CHALLENGED,
  ERROR_BODY,
  ERROR_STATUS,
  ERROR_TEXT,
  REDIRECTED_ERROR_TEXT,
} from '../../support/checks/answers/errors';
import { FALSE_CREDENTIALS_NAMED } from '../../support/checks/answers/errors/false-credentials';
import { ID_TOKEN_SOUND, Namings } from '../../support/checks/answers/identities';
import {
  AT_NAMED_ADDRESS,
  BACKGROUND_SHOWS_NOTHING,
  BROWSER_ID_TOKEN_SOUND,
  FITS_RESPONSE_TYPE,
} from '../../support/checks/answers/links';
import {
  ERROR_PAGE_UNFRAMED,
  FRAMING_POLICY,
  NO_FRAMING,
  NO_REFERRER,
} from '../../support/checks/answers/pages';
import { ISSUER, NO_REPOST, POSTED_NO_STORE, STATE } from '../../support/checks/answers/redirects';
import { REFRESH_KEEPS_LIFETIME } from '../../support/checks/answers/lifetimes';
import { VALID_GRANT_SERVED } from '../../support/checks/answers/refusals';
import {
  CREDENTIAL_NO_STORE,
  LIFETIME_STATED,
  NO_CACHE,
  NO_STORE,
  TOKEN_FORM,
} from '../../support/checks/answers/tokens';
import { EveryAnswer } from '../../support/checks/every-answer';
import { Tally, type AnswerRule } from '../../support/oauth/answers/tally';
import { profileNames } from '../../support/run/environment/environment';
import { Programme } from '../../support/run/programme';
import type { World } from '../../support/world';

const RULES: AnswerRule[] = [
  ...[STATE, ISSUER, NO_REPOST, POSTED_NO_STORE, AT_NAMED_ADDRESS],
  ...[FITS_RESPONSE_TYPE, BROWSER_ID_TOKEN_SOUND, BACKGROUND_SHOWS_NOTHING, DETAILS_OWN, COOKIE_KEEPS_FLAGS],
  ...[ENDED_INACTIVE, OWN_TOKEN_NAMES_NO_USER, VALID_GRANT_SERVED, REFRESH_KEEPS_LIFETIME],
  ...[NO_STORE, NO_CACHE, CREDENTIAL_NO_STORE, TOKEN_FORM, LIFETIME_STATED],
  ...[INTROSPECTED_TRULY, INACTIVE_UNDESCRIBED, JWT_TRUE, REFRESH_KEEPS_SCOPES, ID_TOKEN_SOUND],
  ...[INTROSPECTION_FORM, FALSE_CREDENTIALS_NAMED],
  ...[ERROR_BODY, ERROR_STATUS, BASIC_CHALLENGED, ERROR_TEXT, REDIRECTED_ERROR_TEXT],
  ...[CHALLENGE_FORM, CHALLENGED, CHALLENGE_TELLS, ENDED_UNAUTHORIZED],
  ...[NO_FRAMING, FRAMING_POLICY, NO_REFERRER, ERROR_PAGE_UNFRAMED],
  ...[CRASH_ALONE, CRASH_BESIDE_OTHERS],
];

// Those that run last do not judge each other's answers, which would make their order matter.
const WATCHED = `(${profileNames.map((name) => `@${name}`).join(' or ')}) and not @last and not @access`;

After({ name: 'Judge the form of its answers', tags: WATCHED }, function (this: World) {
  if (!this.scenario.shipped || !this.run.use(Programme).hasLast) return;
  this.run.use(Tally).add(this, RULES);
  this.run.use(Namings).add(this);
});

When("all the server's answers in this run are taken together", function (this: World) {
  this.use(EveryAnswer).gather(RULES);
});
