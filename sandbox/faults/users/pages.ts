import { cookieOf, type Request } from '../../http/request';
import type { Fault, Sandbox } from '../../model';
import { SESSION_COOKIE } from '../../parts/login';
import { shareFormCookie } from '../../tampering/cookies';

/** Changes the link that a consent form is about, as the form arrives. */
function relink(request: Request, { store }: Sandbox, change: (params?: object) => object | undefined): void {
  const id = cookieOf(request, '_interaction') ?? '';
  const interaction = request.form.has('decision') && store.find('Interaction', id);
  if (interaction)
    store.save('Interaction', id, { ...interaction, params: { ...change(interaction.params) } });
}

export const faults: Fault[] = [
  {
    name: 'pages-can-be-framed',
    summary: 'The login and consent pages send no header against framing.',
    caughtBy: ['SES-010'],
    response: {
      interaction: ({ headers }) =>
        delete headers['x-frame-options'] && delete headers['content-security-policy'],
    },
  },
  {
    name: 'pages-lack-csp',
    summary: 'The pages rely on X-Frame-Options alone.',
    caughtBy: ['SES-015'],
    response: { interaction: ({ headers }) => delete headers['content-security-policy'] },
  },
  {
    name: 'csrf-token-unchecked',
    summary: 'Forms are accepted without their CSRF token, and their cookie goes with a post from any site.',
    caughtBy: ['SES-020'],
    rules: () => ({ csrfHolds: () => true }),
    response: { any: shareFormCookie },
  },
  {
    name: 'csrf-token-unchecked-behind-same-site',
    summary: 'Forms are accepted without their CSRF token, so only SameSite cookies guard them.',
    caughtBy: ['SES-021'],
    symptom: /a neighbouring host submitted to be refused, but the user was sent/,
    rules: () => ({ csrfHolds: () => true }),
  },
  {
    name: 'consent-page-can-be-framed',
    summary: 'The login page forbids framing, and the consent page does not.',
    caughtBy: ['SES-010'],
    symptom: /to forbid framing/,
    response: {
      interaction: ({ headers, text }) =>
        text.includes('Allow access?') &&
        delete headers['x-frame-options'] &&
        delete headers['content-security-policy'],
    },
  },
  {
    name: 'consent-form-address-trusted',
    summary: 'A redirect URI in the consent form is used without a check.',
    caughtBy: ['SES-022'],
    symptom: /not to send the user to that address/,
    request: {
      interaction: (request, sandbox) =>
        request.form.has('redirect_uri') &&
        relink(request, sandbox, (params) => ({ ...params, redirect_uri: request.form.get('redirect_uri') })),
    },
  },
  {
    name: 'consent-goes-to-latest-link',
    summary: 'A session holds one pending link, so a consent counts for whichever came last.',
    caughtBy: ['SES-025'],
    symptom: /to bring "[\w-]+" nothing, but the user was sent/,
    create() {
      const latest = new Map<string | undefined, object>();
      return {
        request: {
          authorization: (request) =>
            cookieOf(request, SESSION_COOKIE) &&
            latest.set(cookieOf(request, SESSION_COOKIE), Object.fromEntries(request.query)),
          interaction: (request, sandbox) =>
            relink(request, sandbox, (params) => latest.get(cookieOf(request, SESSION_COOKIE)) ?? params),
        },
      };
    },
  },
  {
    name: 'csrf-token-unchecked-beside-long-names',
    summary: 'Forms are accepted without their CSRF token, and the button that allows has a long value.',
    caughtBy: ['SES-020'],
    symptom: /submitted to be refused, but the user was sent/,
    rules: () => ({
      csrfHolds: () => true,
      consentGiven: ({ form }) => form.get('decision') === 'allowThisRequest',
    }),
    response: {
      any: shareFormCookie,
      interaction: (response) =>
        (response.text = response.text.replace('value="allow"', 'value="allowThisRequest"')),
    },
  },
];
