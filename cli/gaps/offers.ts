import type { Results } from '../../support/results/results';
import type { Run } from '../../support/run/run';

/** Something that a server may lack altogether, so that no set-up would test it. */
interface Offer {
  name: string;
  /** Matches the reason or the fix of a scenario that needs it. */
  pattern: RegExp;
  /** Where the metadata would claim it, and with which entry. */
  member?: string;
  entry?: RegExp;
}

const METHODS = 'token_endpoint_auth_methods_supported';
const offer = (name: string, pattern: RegExp, member?: string, entry?: RegExp): Offer => ({
  name,
  pattern,
  member,
  entry,
});
const grant = (name: string, type: RegExp): Offer => offer(name, type, 'grant_types_supported', type);

const OFFERS = [
  offer('DPoP', /dpop/i, 'dpop_signing_alg_values_supported'),
  offer('Client certificates', /authenticates with a certificate/, METHODS, /tls_client_auth/),
  offer('Certificate-bound tokens', /certificateBinding/, 'tls_client_certificate_bound_access_tokens'),
  offer('Authentication by private key', /private_key_jwt/, METHODS, /private_key_jwt/),
  offer('Authentication by a JWT under a secret', /client_secret_jwt/, METHODS, /client_secret_jwt/),
  grant('The device grant', /device_code|deviceAuthorization/),
  grant('The JWT grant', /jwt-bearer/),
  grant('Token exchange', /token-exchange/),
  offer('The implicit grant', /with the implicit grant/, 'response_types_supported', /^token$/),
  offer('The password grant', /the password grant/, 'grant_types_supported', /^password$/),
  offer(
    'ID tokens through the browser',
    /id_token.* in responseTypes/,
    'response_types_supported',
    /id_token/,
  ),
  offer('Pushed requests', /pushedAuthorization|requires par\b/, 'pushed_authorization_request_endpoint'),
  offer('Signed requests', /request objects|requestObject|request_parameter_/, 'request_parameter_supported'),
  offer('OpenID Connect', /OpenID Connect|id_token_signing_alg/),
  offer('Signing out through an app', /endSession|postLogoutRedirectUri/, 'end_session_endpoint'),
  offer('Dynamic registration', /endpoints\.registration/),
  offer('Userinfo', /endpoints\.userinfo|userinfo_endpoint/),
  offer('Introspection', /endpoints\.introspection/),
  offer('Revocation', /endpoints\.revocation/),
  offer('Scopes for personal details', /in metadata\.scopes_supported/),
  offer('MCP, unless you list a resource with mcp: true', /has no MCP server/),
  offer('OAuth metadata (RFC 8414)', /publishes no OAuth metadata/),
  offer('Metadata', /set issuer|publishes no metadata/),
  offer("An API's own metadata", /No resource publishes metadata/),
  offer('JWT access tokens (RFC 9068)', /access tokens are not (JWTs|marked)/),
];

/** The members that tell what a server offers, as results.json keeps them. */
export function claimsIn({ server, secrets }: Run): Results['claims'] {
  const members = new Set(OFFERS.flatMap(({ member }) => member ?? []));
  return Object.fromEntries(
    [...members].map((member) => {
      const value = server.metadata[member];
      return [
        member,
        Array.isArray(value) ? value.map((each) => secrets.mask(String(each))) : Boolean(value),
      ];
    }),
  );
}

export function offerIn(text: string): Offer | undefined {
  const wanted = text.replace(/\b(without|but not) the \S+ grant/g, '');
  return OFFERS.find(({ pattern }) => pattern.test(wanted));
}

/** Whether the skip itself says that the server lacks something. */
export function blamesServer(text: string): boolean {
  return /, if the server (has|supports)|publishes (no )?(OAuth )?metadata|access tokens are not (JWTs|marked)|has no MCP server/.test(
    text,
  );
}

/** Whether the metadata leaves it out. Results of release 8b4abc1 hold no claims, and cannot tell. */
export function isUnclaimed({ member = '', entry }: Offer, claims: Results['claims']): boolean {
  const value = claims?.[member];
  return Array.isArray(value) ? !value.some((each) => entry?.test(each) ?? true) : value === false;
}

/** "Form posts", from "The server does not claim form posts. To run it, …" */
export function nameIn(reason: string): string {
  const why = reason.replace(/\.( To run it.*)?$/s, '').replace(/^The server (does not claim|names no) /, '');
  return offerIn(reason)?.name ?? why.charAt(0).toUpperCase() + why.slice(1);
}
