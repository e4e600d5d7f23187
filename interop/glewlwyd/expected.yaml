# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  ANS-010:
    name: The state comes back in every answer to an app
    status: failed
    reason: "In a posted answer or error the state is percent-encoded once too often (RFC 6749 §4.1.2, §4.1.2.1)."
    expires: ""
  ANS-050:
    name: Every answer holds just what its response type names
    status: failed
    reason: "A hybrid request with an ID token gets its answer, or its error, in the query, not the fragment (OpenID Connect Core §3.3.2.5, §3.3.2.6)."
    expires: ""
  ANS-070:
    name: Every sign-in with prompt=none is answered with no page
    status: failed
    reason: With prompt=none and a max_age that has passed, the login page is shown (OpenID Connect Core §3.1.2.1).
    expires: ""
  ANS-160:
    name: Every ID token has the claims of its own sign-in
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  ANS-200:
    name: Every refusal is JSON that names an error
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  ANS-230:
    name: Every refusal of a token request has the status of its error
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  ANS-310:
    name: Every refusal of a token has a challenge
    status: failed
    reason: "Userinfo refuses a missing or bad token with an empty 401, which has no challenge and so no error (RFC 6750 §3)."
    expires: ""
  ANS-410:
    name: Every such page uses a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  AUT-050c:
    name: "A malformed link gives no access: a repeated state"
    status: warned
    reason: "A repeated state is accepted (RFC 6749 §3.1)."
    expires: ""
  AUT-070c:
    name: "A malformed link is reported to the app: a repeated state"
    status: warned
    reason: "A repeated state is accepted (RFC 6749 §3.1)."
    expires: ""
  AUT-120a:
    name: "A second mistake does not get the user sent to an unregistered address: no response type"
    status: failed
    reason: "With no response_type, the user is sent to an unregistered redirect_uri (RFC 6749 §4.1.2.1)."
    expires: ""
  AUT-130:
    name: The user is told when the address is not registered
    status: warned
    reason: "A bad redirect_uri gets an empty 403, so the user is told nothing (RFC 6749 §3.1.2.4)."
    expires: ""
  AUT-540e:
    name: "The state comes back however the app asked: a posted answer"
    status: failed
    reason: "In a posted answer or error the state is percent-encoded once too often (RFC 6749 §4.1.2, §4.1.2.1)."
    expires: ""
  AUT-800:
    name: "A code arrives as its link asked"
    status: failed
    reason: "In a posted answer or error the state is percent-encoded once too often (RFC 6749 §4.1.2, §4.1.2.1)."
    expires: ""
  AUT-801:
    name: "Word that nobody is signed in arrives as the link asked"
    status: failed
    reason: "In a posted answer or error the state is percent-encoded once too often (RFC 6749 §4.1.2, §4.1.2.1)."
    expires: ""
  AUT-845:
    name: A link that asks in several ways at once loses nothing
    status: failed
    reason: "In a posted answer or error the state is percent-encoded once too often (RFC 6749 §4.1.2, §4.1.2.1)."
    expires: ""
  BEA-015:
    name: The word "Bearer" may be in any case
    status: failed
    reason: "The scheme \"bearer\" in lower case is refused (RFC 9110 §11.1)."
    expires: ""
  BEA-030a:
    name: "A refusal asks for a bearer token: no token"
    status: failed
    reason: "Userinfo refuses a missing or bad token with an empty 401, which has no challenge and so no error (RFC 6750 §3)."
    expires: ""
  BEA-030b:
    name: "A refusal asks for a bearer token: a made-up token"
    status: failed
    reason: "Userinfo refuses a missing or bad token with an empty 401, which has no challenge and so no error (RFC 6750 §3)."
    expires: ""
  CLI-030:
    name: HTTP Basic credentials are form-decoded
    status: failed
    reason: "Form-encoded Basic credentials are not decoded (RFC 6749 §2.3.1)."
    expires: ""
  CLI-080a:
    name: "A failed authentication is reported as an invalid client: a wrong secret"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-080b:
    name: "A failed authentication is reported as an invalid client: an unknown app"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-080c:
    name: "A failed authentication is reported as an invalid client: no credentials"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-090a:
    name: "A failed HTTP Basic authentication gets status 401: a wrong secret"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-090b:
    name: "A failed HTTP Basic authentication gets status 401: an unknown app"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-100a:
    name: "A failed HTTP Basic authentication gets a Basic challenge: a wrong secret"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-100b:
    name: "A failed HTTP Basic authentication gets a Basic challenge: an unknown app"
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  CLI-110:
    name: Two ways of authenticating at once are refused
    status: warned
    reason: "Basic and a secret in the body are accepted together (RFC 6749 §2.3)."
    expires: ""
  DEV-065:
    name: An unknown device code is reported as an invalid grant
    status: failed
    reason: "An unknown device code gets access_denied (RFC 8628 §3.5)."
    expires: ""
  DEV-075:
    name: A device's wrong secret is reported as an invalid client
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  DEV-100:
    name: A user who comes by a link is shown the code to compare
    status: warned
    reason: "After verification_uri_complete, no page shows the user code (RFC 8628 §3.3.1)."
    expires: ""
  DEV-110:
    name: No two characters of a user's code look alike
    status: warned
    reason: "User codes have both 0 and O (RFC 8628 §6.1)."
    expires: ""
  DEV-212:
    name: A device code brings tokens once even when requests race
    status: warned
    reason: "A race: simultaneous polls with one approved device code can each bring tokens (house rule)."
    expires: ""
  HIS-010a:
    name: "Revoking a refreshed grant ends its access tokens: the old one, of a confidential app"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  HIS-010c:
    name: "Revoking a refreshed grant ends its access tokens: the old one, from a password"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  HIS-010d:
    name: "Revoking a refreshed grant ends its access tokens: the new one"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  HIS-020a:
    name: "Replaying a code ends the access tokens that refreshes brought: a confidential app"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-020b:
    name: "Replaying a code ends the access tokens that refreshes brought: a public app"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-180a:
    name: "Replaying a code ends the refresh token that a refresh brought: a confidential app"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-180b:
    name: "Replaying a code ends the refresh token that a refresh brought: a public app"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-330a:
    name: "A used refresh token is refused later on: two refreshes old"
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  HIS-330b:
    name: "A used refresh token is refused later on: used for fewer scopes"
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  HIS-515:
    name: Revoking a refresh token does not bring back the one that it replaced
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  HIS-527a:
    name: "A refresh token that has ended is reported as an invalid grant: revoked"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  HIS-530a:
    name: "The tokens of a replayed code are not active: access token"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-530b:
    name: "The tokens of a replayed code are not active: refresh token"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-535:
    name: The access token of a revoked refresh token is not active
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  HIS-605:
    name: A used refresh token is still refused some seconds later
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  HIS-610:
    name: Replaying a code some seconds later ends its refresh token
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-620:
    name: A used refresh token is refused a second time
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  IDT-085a:
    name: "The ID tokens of any grant stay sound through its refreshes: a public app"
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  IDT-100c:
    name: "Each response type brings its parts in the fragment: code id_token"
    status: failed
    reason: "A hybrid request with an ID token gets its answer, or its error, in the query, not the fragment (OpenID Connect Core §3.3.2.5, §3.3.2.6)."
    expires: ""
  IDT-100e:
    name: "Each response type brings its parts in the fragment: code id_token token"
    status: failed
    reason: "A hybrid request with an ID token gets its answer, or its error, in the query, not the fragment (OpenID Connect Core §3.3.2.5, §3.3.2.6)."
    expires: ""
  IDT-105b:
    name: "An error comes in the fragment too: code id_token"
    status: failed
    reason: "A hybrid request with an ID token gets its answer, or its error, in the query, not the fragment (OpenID Connect Core §3.3.2.5, §3.3.2.6)."
    expires: ""
  IDT-107:
    name: No token is put in the query on request
    status: warned
    reason: "With response_mode=query, an access token and an ID token are put in the query (house rule)."
    expires: ""
  INT-040a:
    name: "A wrong hint does not hide a token: access token"
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  INT-040b:
    name: "A wrong hint does not hide a token: refresh token"
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  INT-200b:
    name: "What opens no API is not active: an ID token"
    status: warned
    reason: "An ID token is called active, with the token_type id_token (house rule)."
    expires: ""
  JAT-130:
    name: A forged token is reported as invalid
    status: failed
    reason: "Userinfo refuses a missing or bad token with an empty 401, which has no challenge and so no error (RFC 6750 §3)."
    expires: ""
  MET-005:
    name: The server publishes OAuth metadata
    status: warned
    reason: "There is no OAuth metadata (RFC 9700 §2.6)."
    expires: ""
  OID-020:
    name: A code needs no nonce
    status: failed
    reason: "The code flow is refused without a nonce (OIDC Core §3.1.2.1)."
    expires: ""
  OID-107:
    name: A user whose login is too old is shown no login page
    status: failed
    reason: With prompt=none and a max_age that has passed, the login page is shown (OpenID Connect Core §3.1.2.1).
    expires: ""
  OID-120:
    name: A request for no page and for a login is refused
    status: failed
    reason: "The prompt is not read as a list: 'none login' is accepted, and 'consent login' asks for no password (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-132:
    name: "A link for one user brings no tokens of another who is signed in"
    status: failed
    reason: "A link with one user's ID token as the hint brings the tokens of another user who is signed in (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-212:
    name: A login that is too old is not accepted in the background either
    status: failed
    reason: With prompt=none and a max_age that has passed, the login page is shown (OpenID Connect Core §3.1.2.1).
    expires: ""
  OID-215:
    name: An age of zero is a limit too
    status: failed
    reason: max_age=0 is refused as invalid (OpenID Connect Core §3.1.2.1).
    expires: ""
  OID-220:
    name: The app learns when the login took place
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-223:
    name: The app can ask for the time of the login by name
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-226:
    name: An old login is not passed off as a fresh one
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-228:
    name: A fresh login is not reported as the old one
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-240b:
    name: "The user logs in again however the app asked for that: beside another demand"
    status: failed
    reason: "The prompt is not read as a list: 'none login' is accepted, and 'consent login' asks for no password (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-250:
    name: A second app is not told that the login is fresh
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-252:
    name: "A refresh does not pass for a login at the next sign-in"
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-256:
    name: A login in another browser does not pass for one in this
    status: warned
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-280a:
    name: "A login that did not take place is not reported: a page left open"
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-280b:
    name: "A login that did not take place is not reported: a wrong password"
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-282:
    name: A login that max_age brought about is reported
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  OID-284:
    name: The session remembers a new login
    status: failed
    reason: "The ID token for a code has auth_time 0 (OpenID Connect Core §2)."
    expires: ""
  PKC-070:
    name: A wrong verifier is reported as an invalid grant
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  PKC-090:
    name: The error about a method explains itself
    status: warned
    reason: "An unknown challenge method is refused with no explanation (RFC 7636 §4.4.1)."
    expires: ""
  REF-050a:
    name: "A refresh token that does not fit is reported as an invalid grant: a tampered refresh token"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  REF-050b:
    name: "A refresh token that does not fit is reported as an invalid grant: another app's refresh token"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  REG-010:
    name: A registration is answered with the new app
    status: failed
    reason: "A registration gets 200, not 201 (RFC 7591 §3.2.1)."
    expires: ""
  REG-050b:
    name: "A bad redirect address is not registered: a redirect address with a fragment"
    status: failed
    reason: "A redirect URI with a fragment is registered (RFC 6749 §3.1.2)."
    expires: ""
  REG-050d:
    name: "A bad redirect address is not registered: a second redirect address with a fragment"
    status: failed
    reason: "A redirect URI with a fragment is registered (RFC 6749 §3.1.2)."
    expires: ""
  REG-080:
    name: A response type without its grant is not registered
    status: warned
    reason: "A response type is registered without its grant (RFC 7591 §2.1)."
    expires: ""
  REG-223b:
    name: "An update cannot bring in a bad redirect address: a redirect address with a fragment"
    status: failed
    reason: "A redirect URI with a fragment is registered (RFC 6749 §3.1.2)."
    expires: ""
  REG-240:
    name: A deletion is answered with no content
    status: failed
    reason: "A deletion gets 200, not 204 (RFC 7592 §2.3)."
    expires: ""
  REG-280:
    name: A deleted app's tokens stop working
    status: warned
    reason: "A deleted app's token gets 404 at userinfo, not a refusal (RFC 7592 §2.3)."
    expires: ""
  REV-050:
    name: Revoking a refresh token ends the access token that came with it
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-051b:
    name: "Revoking any kind of refresh token ends its access token: a password"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-051c:
    name: "Revoking any kind of refresh token ends its access token: a device"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-060a:
    name: "An access token is revoked whatever the hint: the wrong hint"
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  REV-060b:
    name: "An access token is revoked whatever the hint: an unknown hint"
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  REV-065:
    name: A refresh token is revoked despite the wrong hint
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  REV-066a:
    name: "A refresh token is revoked without a hint that helps: an unknown hint"
    status: failed
    reason: "A token is looked up only under its token_type_hint. With a hint that does not fit, introspection calls a live token inactive (RFC 7662 §2.1), and revocation answers 200 and leaves it alive (RFC 7009 §2.1)."
    expires: ""
  REV-067a:
    name: "Revoking a refresh token ends its access token whatever the hint: the wrong hint"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-067b:
    name: "Revoking a refresh token ends its access token whatever the hint: no hint"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-080:
    name: A wrong secret is reported as an invalid client
    status: failed
    reason: "A refused revocation has no error in its body (RFC 7009 §2.2.1)."
    expires: ""
  REV-090:
    name: A request that names no token is reported as invalid
    status: failed
    reason: "A refused revocation has no error in its body (RFC 7009 §2.2.1)."
    expires: ""
  REV-210a:
    name: "Revoking a refresh token ends the first access token of its grant: a device's"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-210b:
    name: "Revoking a refresh token ends the first access token of its grant: two refreshes old"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  REV-210c:
    name: "Revoking a refresh token ends the first access token of its grant: beside a later grant"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""
  SCO-050a:
    name: "A refusal over scopes says so: a made-up scope, for a user"
    status: failed
    reason: "With no known scope, the login page is a dead end and the app is not told (RFC 6749 §4.1.2.1)."
    expires: ""
  SCO-050b:
    name: "A refusal over scopes says so: a made-up scope, for itself"
    status: failed
    reason: "An unknown scope gets scope_invalid, not invalid_scope (RFC 6749 §5.2)."
    expires: ""
  SCO-050c:
    name: "A refusal over scopes says so: no scope, for a user"
    status: failed
    reason: "With no known scope, the login page is a dead end and the app is not told (RFC 6749 §4.1.2.1)."
    expires: ""
  SCO-050d:
    name: "A refusal over scopes says so: no scope, for itself"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  SEC-040:
    name: The login page does not forward to a stranger
    status: failed
    reason: "The login page sends the user to any callback_url (RFC 9700 §4.11)."
    expires: ""
  SEC-110:
    name: A verifier is refused for a code that was issued without a challenge
    status: failed
    reason: "A verifier is accepted for a code that had no challenge (RFC 9700 §4.8.2)."
    expires: ""
  SEC-115:
    name: A public app's challenge cannot be stripped either
    status: failed
    reason: "A verifier is accepted for a code that had no challenge (RFC 9700 §4.8.2)."
    expires: ""
  SEC-220a:
    name: "No script on another site may read the authorization endpoint: a request"
    status: failed
    reason: "The authorization endpoint allows every origin by CORS (RFC 9700 §2.6)."
    expires: ""
  SEC-220b:
    name: "No script on another site may read the authorization endpoint: a preflight request"
    status: failed
    reason: "The authorization endpoint allows every origin by CORS (RFC 9700 §2.6)."
    expires: ""
  SEC-300:
    name: A used refresh token is refused
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  SEC-305a:
    name: "A used refresh token is refused, however it came or was used: a device's"
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  SEC-305b:
    name: "A used refresh token is refused, however it came or was used: a replacement"
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  SEC-305c:
    name: "A used refresh token is refused, however it came or was used: used with a scope"
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  SEC-335:
    name: A used refresh token is refused when scopes are named too
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  SES-015:
    name: The pages use a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  SES-060a:
    name: "The session cookie is guarded: from scripts"
    status: warned
    reason: "The session cookie lacks HttpOnly."
    expires: ""
  SES-060c:
    name: "The session cookie is guarded: from other sites"
    status: warned
    reason: "The session cookie lacks SameSite."
    expires: ""
  TOK-100:
    name: A wrong password is reported as an invalid grant
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-130a:
    name: "A malformed token request is reported as invalid: no grant type"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-130b:
    name: "A malformed token request is reported as invalid: a repeated grant type"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-130c:
    name: "A malformed token request is reported as invalid: no code"
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-140:
    name: An unknown grant type is reported as unsupported
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-300:
    name: A refusal has status 400, unless the app failed to authenticate
    status: failed
    reason: "Failed client authentication is not answered with 401, invalid_client and a challenge (RFC 6749 §5.2, RFC 8628 §3.2). It gets an empty 403, or for a device unauthorized_client."
    expires: ""
  TOK-310:
    name: A refusal is JSON that names an error
    status: failed
    reason: "The token endpoint refuses many requests with a bare status: there is no body, and so no error (RFC 6749 §5.2)."
    expires: ""
  TOK-410:
    name: A used code is reported as an invalid grant
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  TOK-420:
    name: A code works once even when requests race
    status: failed
    reason: "A race: simultaneous exchanges of one code can each bring tokens (RFC 6749 §4.1.2)."
    expires: ""
  TOK-430:
    name: Replaying a code revokes its access token
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-440:
    name: Replaying a code revokes its refresh token
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445a:
    name: "Replaying a public app's code revokes its tokens: the access token"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445b:
    name: "Replaying a public app's code revokes its tokens: the refresh token"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-480a:
    name: "A code that does not fit is reported as an invalid grant: a tampered code"
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  TOK-480b:
    name: "A code that does not fit is reported as an invalid grant: another app's code"
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  TOK-480c:
    name: "A code that does not fit is reported as an invalid grant: a different address"
    status: failed
    reason: "Another redirect_uri gets 403 unauthorized_client, not invalid_grant (RFC 6749 §5.2)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.
  TOK-620a:
    name: "Replaying a code ends its own access token, whatever followed it: a refresh"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-620b:
    name: "Replaying a code ends its own access token, whatever followed it: a later grant"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-622a:
    name: "Replaying any kind of code ends its access token: from a code without PKCE"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-625:
    name: Replaying a code ends a refresh token that is two refreshes on
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  UIN-125a:
    name: "A token that came of no sign-in opens no details: an app's own"
    status: warned
    reason: "Userinfo answers an app's own token with 404 and no body (OpenID Connect Core §5.3.3)."
    expires: ""
  UIN-125b:
    name: "A token that came of no sign-in opens no details: no openid scope"
    status: warned
    reason: "Userinfo names the user to a token without the scope openid (OpenID Connect Core §5.3)."
    expires: ""
  UIN-130a:
    name: "A token whose grant has ended no longer opens the details: a replayed code"
    status: warned
    reason: "By default a replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  UIN-130b:
    name: "A token whose grant has ended no longer opens the details: a revocation"
    status: warned
    reason: "Revoking a refresh token leaves the access tokens of its grant working (RFC 7009 §2.1)."
    expires: ""

ran:
  - ANS-010
  - ANS-030
  - ANS-060
  - ANS-065
  - ANS-100
  - ANS-102
  - ANS-103
  - ANS-105
  - ANS-110
  - ANS-122
  - ANS-125
  - ANS-190
  - ANS-192
  - ANS-200
  - ANS-210
  - ANS-220
  - ANS-310
  - ANS-330
  - ANS-400
  - ANS-410
  - ANS-420
  - ANS-430
  - ANS-500
  - AUT-010
  - AUT-015
  - AUT-020
  - AUT-030
  - AUT-040
  - AUT-045a
  - AUT-045b
  - AUT-050a
  - AUT-050b
  - AUT-050c
  - AUT-050d
  - AUT-060
  - AUT-062
  - AUT-070a
  - AUT-070b
  - AUT-070c
  - AUT-080
  - AUT-090a
  - AUT-090b
  - AUT-090c
  - AUT-090d
  - AUT-090e
  - AUT-095
  - AUT-100a
  - AUT-100b
  - AUT-100c
  - AUT-105
  - AUT-110
  - AUT-120a
  - AUT-120b
  - AUT-120c
  - AUT-120d
  - AUT-120e
  - AUT-125
  - AUT-127
  - AUT-130
  - AUT-200a
  - AUT-200b
  - AUT-200c
  - AUT-200d
  - AUT-210
  - AUT-239b
  - AUT-400
  - AUT-410
  - AUT-420
  - AUT-430
  - AUT-440
  - AUT-450
  - AUT-460
  - AUT-500a
  - AUT-500b
  - AUT-500c
  - AUT-500e
  - AUT-500f
  - AUT-500h
  - AUT-507a
  - AUT-507b
  - AUT-510a
  - AUT-510b
  - AUT-510d
  - AUT-510e
  - AUT-510f
  - AUT-510h
  - AUT-515
  - AUT-520a
  - AUT-525a
  - AUT-525b
  - AUT-525c
  - AUT-525d
  - AUT-525e
  - AUT-525f
  - AUT-525g
  - AUT-530a
  - AUT-530b
  - AUT-530d
  - AUT-530e
  - AUT-537
  - AUT-540a
  - AUT-540b
  - AUT-540c
  - AUT-540e
  - AUT-540f
  - AUT-545a
  - AUT-545b
  - AUT-550a
  - AUT-550b
  - AUT-550c
  - AUT-560a
  - AUT-560b
  - AUT-560c
  - AUT-600a
  - AUT-600b
  - AUT-600c
  - AUT-610
  - AUT-630
  - AUT-840
  - AUT-855
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
  - BEA-020e
  - BEA-030a
  - BEA-030b
  - BEA-050a
  - BEA-110
  - BEA-115a
  - BEA-115b
  - BEA-120
  - CLI-010
  - CLI-020
  - CLI-030
  - CLI-050a
  - CLI-050b
  - CLI-050c
  - CLI-050d
  - CLI-060a
  - CLI-060b
  - CLI-060c
  - CLI-060d
  - CLI-070a
  - CLI-070b
  - CLI-070c
  - CLI-070d
  - CLI-080a
  - CLI-080b
  - CLI-080c
  - CLI-090a
  - CLI-090b
  - CLI-100a
  - CLI-100b
  - CLI-110
  - CLI-120
  - CLI-200a
  - CLI-200b
  - CLI-200c
  - CLI-200d
  - CLI-210a
  - CLI-215a
  - CLI-215c
  - CLI-250c
  - CLI-410a
  - DEV-010a
  - DEV-010b
  - DEV-012
  - DEV-015
  - DEV-020
  - DEV-021
  - DEV-025
  - DEV-026b
  - DEV-027
  - DEV-030a
  - DEV-035
  - DEV-040
  - DEV-042
  - DEV-060a
  - DEV-060b
  - DEV-060c
  - DEV-062a
  - DEV-062c
  - DEV-063
  - DEV-065
  - DEV-067
  - DEV-070
  - DEV-072
  - DEV-075
  - DEV-080
  - DEV-090
  - DEV-100
  - DEV-110
  - DEV-240
  - DEV-242
  - DEV-255
  - DEV-260
  - DEV-265
  - DIS-010
  - DIS-020
  - DIS-030a
  - DIS-030b
  - DIS-030c
  - DIS-030d
  - DIS-040
  - DIS-050a
  - DIS-050b
  - DIS-050c
  - DIS-060
  - GRA-010
  - GRA-020
  - GRA-040
  - GRA-050a
  - GRA-050b
  - HIS-010a
  - HIS-010c
  - HIS-010d
  - HIS-020a
  - HIS-020b
  - HIS-030a
  - HIS-040
  - HIS-060a
  - HIS-060b
  - HIS-070a
  - HIS-070b
  - HIS-100a
  - HIS-100b
  - HIS-100c
  - HIS-120a
  - HIS-120b
  - HIS-120c
  - HIS-130a
  - HIS-140a
  - HIS-140b
  - HIS-150
  - HIS-160a
  - HIS-160b
  - HIS-180a
  - HIS-180b
  - HIS-200a
  - HIS-200c
  - HIS-230
  - HIS-240a
  - HIS-240b
  - HIS-300a
  - HIS-300c
  - HIS-300d
  - HIS-310
  - HIS-320a
  - HIS-320b
  - HIS-320c
  - HIS-330a
  - HIS-330b
  - HIS-622
  - HIS-630
  - HIS-635
  - IDT-010
  - IDT-012
  - IDT-020
  - IDT-027
  - IDT-030a
  - IDT-030b
  - IDT-030c
  - IDT-030d
  - IDT-030e
  - IDT-030f
  - IDT-032
  - IDT-035
  - IDT-037
  - IDT-040
  - IDT-045
  - IDT-047
  - IDT-070
  - IDT-072
  - IDT-074
  - IDT-100a
  - IDT-100b
  - IDT-100c
  - IDT-100e
  - IDT-105a
  - IDT-105b
  - IDT-110
  - IDT-120a
  - IDT-120b
  - IDT-120c
  - IDT-120d
  - IDT-120e
  - IDT-130
  - IDT-132
  - IDT-135
  - IDT-140
  - IDT-150
  - IDT-220
  - IDT-250
  - INT-010
  - INT-020
  - INT-030a
  - INT-030b
  - INT-030c
  - INT-035a
  - INT-035b
  - INT-035c
  - INT-035d
  - INT-040a
  - INT-040b
  - INT-050a
  - INT-050b
  - INT-055a
  - INT-055b
  - INT-060a
  - INT-060b
  - INT-062a
  - INT-062b
  - INT-064a
  - INT-064b
  - INT-080
  - INT-090
  - INT-100a
  - INT-100b
  - INT-100c
  - INT-102
  - INT-104
  - INT-110
  - INT-220
  - JAT-010
  - JAT-020
  - JAT-030a
  - JAT-030b
  - JAT-030c
  - JAT-030d
  - JAT-030e
  - JAT-030f
  - JAT-030g
  - JAT-040
  - JAT-100a
  - JAT-100b
  - JAT-100c
  - JAT-100d
  - JAT-120
  - JAT-130
  - JAT-140
  - MET-005
  - OID-010
  - OID-020
  - OID-030a
  - OID-030b
  - OID-030c
  - OID-030d
  - OID-030e
  - OID-035
  - OID-037
  - OID-038
  - OID-040
  - OID-050
  - OID-055
  - OID-060
  - OID-070
  - OID-100
  - OID-103
  - OID-105
  - OID-107
  - OID-110
  - OID-120
  - OID-140a
  - OID-140b
  - OID-200
  - OID-210
  - OID-212
  - OID-215
  - OID-220
  - OID-223
  - OID-226
  - OID-228
  - OID-230
  - OID-252
  - OID-254
  - OID-255
  - OID-256
  - OID-270a
  - OID-286
  - OVL-010
  - PKC-010a
  - PKC-010b
  - PKC-020
  - PKC-030a
  - PKC-030b
  - PKC-030c
  - PKC-030d
  - PKC-030e
  - PKC-030f
  - PKC-035
  - PKC-036
  - PKC-040a
  - PKC-040b
  - PKC-040c
  - PKC-050
  - PKC-070
  - PKC-085
  - PKC-090
  - REF-010a
  - REF-010b
  - REF-015a
  - REF-015b
  - REF-020
  - REF-025a
  - REF-025b
  - REF-027a
  - REF-030a
  - REF-030b
  - REF-033a
  - REF-033c
  - REF-033d
  - REF-035a
  - REF-035b
  - REF-035c
  - REF-036a
  - REF-036b
  - REF-037
  - REF-040a
  - REF-040b
  - REF-040c
  - REF-050a
  - REF-050b
  - REF-060
  - REG-010
  - REG-015
  - REG-020
  - REG-030
  - REG-040
  - REG-045
  - REG-047
  - REG-050a
  - REG-050b
  - REG-050c
  - REG-050d
  - REG-050e
  - REG-055
  - REG-060
  - REG-065
  - REG-070
  - REG-080
  - REG-200
  - REG-210
  - REG-220
  - REG-223a
  - REG-223b
  - REG-226
  - REG-230
  - REG-240
  - REG-250a
  - REG-250b
  - REG-250c
  - REG-250d
  - REG-250e
  - REG-260
  - REG-270
  - REG-275
  - REG-280
  - REG-300
  - REG-310
  - REG-317
  - REG-320a
  - REG-320b
  - REG-325
  - REG-340a
  - REG-340b
  - RES-035a
  - RES-035b
  - REV-010
  - REV-015
  - REV-020
  - REV-021a
  - REV-021c
  - REV-021d
  - REV-021e
  - REV-022a
  - REV-022c
  - REV-022d
  - REV-023a
  - REV-023b
  - REV-023c
  - REV-023d
  - REV-023e
  - REV-025a
  - REV-025b
  - REV-025c
  - REV-026a
  - REV-026b
  - REV-026c
  - REV-030a
  - REV-030b
  - REV-031b
  - REV-031c
  - REV-031e
  - REV-035
  - REV-040
  - REV-046a
  - REV-046b
  - REV-050
  - REV-051b
  - REV-051c
  - REV-060a
  - REV-060b
  - REV-060c
  - REV-065
  - REV-066a
  - REV-066b
  - REV-067a
  - REV-067b
  - REV-070a
  - REV-070b
  - REV-070c
  - REV-080
  - REV-090
  - REV-100
  - REV-110a
  - REV-110b
  - SCO-010a
  - SCO-010b
  - SCO-010c
  - SCO-010d
  - SCO-015a
  - SCO-015b
  - SCO-020
  - SCO-030
  - SCO-040a
  - SCO-040b
  - SCO-046a
  - SCO-046b
  - SCO-046d
  - SCO-050a
  - SCO-050b
  - SCO-050c
  - SCO-050d
  - SCO-060
  - SCO-065a
  - SCO-065b
  - SCO-070
  - SCO-072a
  - SCO-072b
  - SCO-072c
  - SCO-074
  - SCO-076
  - SCO-079d
  - SCO-080
  - SCO-090
  - SCO-100
  - SCO-110
  - SCO-130a
  - SCO-130b
  - SCO-130c
  - SCO-132
  - SEC-010a
  - SEC-010b
  - SEC-010c
  - SEC-010d
  - SEC-010e
  - SEC-010f
  - SEC-010g
  - SEC-010h
  - SEC-010i
  - SEC-010j
  - SEC-025a
  - SEC-025b
  - SEC-030a
  - SEC-030b
  - SEC-040
  - SEC-100
  - SEC-110
  - SEC-115
  - SEC-120
  - SEC-200
  - SEC-210
  - SEC-220a
  - SEC-220b
  - SEC-300
  - SEC-305a
  - SEC-305b
  - SEC-305c
  - SES-010
  - SES-015
  - SES-050
  - SES-060a
  - SES-060c
  - TOK-010
  - TOK-020
  - TOK-030
  - TOK-040
  - TOK-050
  - TOK-060
  - TOK-090a
  - TOK-090b
  - TOK-090c
  - TOK-090d
  - TOK-095
  - TOK-100
  - TOK-110a
  - TOK-110b
  - TOK-110c
  - TOK-110d
  - TOK-120
  - TOK-130a
  - TOK-130b
  - TOK-130c
  - TOK-140
  - TOK-150
  - TOK-160a
  - TOK-160b
  - TOK-200
  - TOK-210
  - TOK-220
  - TOK-230
  - TOK-235a
  - TOK-235b
  - TOK-237
  - TOK-240a
  - TOK-240b
  - TOK-300
  - TOK-310
  - TOK-320
  - TOK-400a
  - TOK-400b
  - TOK-402a
  - TOK-405
  - TOK-410
  - TOK-420
  - TOK-430
  - TOK-440
  - TOK-445a
  - TOK-445b
  - TOK-447a
  - TOK-447b
  - TOK-450a
  - TOK-450b
  - TOK-455a
  - TOK-455c
  - TOK-455e
  - TOK-460a
  - TOK-460c
  - TOK-462
  - TOK-465a
  - TOK-465b
  - TOK-465c
  - TOK-465e
  - TOK-467a
  - TOK-467b
  - TOK-468
  - TOK-470a
  - TOK-470b
  - TOK-470c
  - TOK-480a
  - TOK-480b
  - TOK-480c
  - TOK-500a
  - TOK-500b
  - TOK-500c
  - TOK-510
  - TOK-520a
  - TOK-520b
  - TOK-520c
  - TOK-520d
  - TOK-530a
  - TOK-530b
  - TOK-530c
  - UIN-010
  - UIN-015
  - UIN-020
  - UIN-030
  - UIN-100a
  - UIN-100b
  - UIN-100c
  - UIN-102
  - UIN-106
  - UIN-110
