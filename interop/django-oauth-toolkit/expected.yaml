# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  ANS-010:
    name: The state comes back in every answer to an app
    status: failed
    reason: "Spaces at the ends of the state are trimmed (RFC 6749 §4.1.2)."
    expires: ""
  ANS-070:
    name: Every sign-in with prompt=none is answered with no page
    status: failed
    reason: "prompt=none shows the login page (OIDC Core §3.1.2.3)."
    expires: ""
  ANS-240:
    name: Every failed HTTP Basic authentication gets status 401 and a challenge
    status: failed
    reason: "A failed HTTP Basic authentication gets a Bearer challenge, not a Basic one (RFC 6749 §5.2)."
    expires: ""
  ANS-330:
    name: Every token that has ended is refused like any bad token
    status: warned
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  ANS-410:
    name: Every such page uses a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  ANS-500:
    name: No request gets a server error
    status: warned
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  AUT-045a:
    name: "An empty parameter in the link counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, in a link and in a token request, though it must count as left out (RFC 6749 §3.1, §3.2)."
    expires: ""
  AUT-070c:
    name: "A malformed link is reported to the app: a repeated state"
    status: warned
    reason: "A repeated state gets an error page, not a redirect with invalid_request (RFC 6749 §4.1.2.1)."
    expires: ""
  AUT-100c:
    name: "The user is not sent to an unregistered address: an added query parameter"
    status: failed
    reason: "A code is sent to the registered URI with an added query parameter (RFC 6749 §3.1.2.3)."
    expires: ""
  AUT-200c:
    name: "The state comes back with the code: spaces at both ends"
    status: failed
    reason: "Spaces at the ends of the state are trimmed (RFC 6749 §4.1.2)."
    expires: ""
  AUT-470:
    name: A denial arrives in the fragment
    status: failed
    reason: "A denied implicit request gets its error in the query (RFC 6749 §4.2.2.1)."
    expires: ""
  AUT-500d:
    name: "The code brings a token: in the background"
    status: failed
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  AUT-525h:
    name: "A second bad try is refused like the first: a wrong address, then none"
    status: failed
    reason: "A code is exchanged without the redirect_uri that its request had (RFC 6749 §4.1.3)."
    expires: ""
  AUT-630:
    name: Asking in the background is no way round the consent page
    status: failed
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  BEA-030a:
    name: "A refusal asks for a bearer token: no token"
    status: failed
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  BEA-030b:
    name: "A refusal asks for a bearer token: a made-up token"
    status: failed
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  BEA-030c:
    name: "A refusal asks for a bearer token: a token for another scope"
    status: failed
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  BEA-050a:
    name: "The status tells a bad token from a small scope: a made-up token"
    status: warned
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  BEA-080:
    name: An expired token is reported like any bad token
    status: warned
    reason: "A protected view answers every refusal with a bare 403: there is no challenge, and no 401 for a bad token (RFC 6750 §3, §3.1)."
    expires: ""
  BEA-090:
    name: A token that is sent in two ways at once is refused
    status: warned
    reason: "A token in both the header and the URL is accepted (RFC 6750 §3.1)."
    expires: ""
  BEA-100:
    name: An answer to a token in the URL is not for shared caches
    status: warned
    reason: "The answer to a token in the URL lacks Cache-Control: private (RFC 6750 §2.3)."
    expires: ""
  BEA-110:
    name: An access token lasts an hour at most
    status: warned
    reason: "By default an access token lasts ten hours (RFC 6750 §5.3)."
    expires: ""
  BEA-115a:
    name: "A user's access token lasts an hour at most: from a code"
    status: warned
    reason: "By default an access token lasts ten hours (RFC 6750 §5.3)."
    expires: ""
  BEA-115b:
    name: "A user's access token lasts an hour at most: from a refresh"
    status: warned
    reason: "By default an access token lasts ten hours (RFC 6750 §5.3)."
    expires: ""
  CLI-100a:
    name: "A failed HTTP Basic authentication gets a Basic challenge: a wrong secret"
    status: failed
    reason: "A failed HTTP Basic authentication gets a Bearer challenge, not a Basic one (RFC 6749 §5.2)."
    expires: ""
  CLI-100b:
    name: "A failed HTTP Basic authentication gets a Basic challenge: an unknown app"
    status: failed
    reason: "A failed HTTP Basic authentication gets a Bearer challenge, not a Basic one (RFC 6749 §5.2)."
    expires: ""
  CLI-110:
    name: Two ways of authenticating at once are refused
    status: warned
    reason: "Basic and a secret in the body together bring a token (RFC 6749 §2.3, §5.2)."
    expires: ""
  CLI-120:
    name: Credentials in the URL are refused
    status: warned
    reason: "Credentials in the query get status 500 (RFC 6749 §2.3.1, §5.2)."
    expires: ""
  CLI-305a:
    name: "No kind of other app revokes a token: by a secret in the body"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  DIS-050b:
    name: "The recommended members are there: scopes_supported"
    status: warned
    reason: "The OpenID metadata lacks this recommended member (OIDC Discovery §3)."
    expires: ""
  HIS-020a:
    name: "Replaying a code ends the access tokens that refreshes brought: a confidential app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-020b:
    name: "Replaying a code ends the access tokens that refreshes brought: a public app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-060a:
    name: "An access token outlives another app's attempt on its refresh token: a public app owns it"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  HIS-060b:
    name: "An access token outlives another app's attempt on its refresh token: a public app intrudes"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  HIS-120a:
    name: "A refresh token outlives a stranger's attempt to revoke its grant: on the access token"
    status: failed
    reason: "A refresh gets status 500 after its access token was revoked, whichever app revoked it (RFC 6749 §5.2, §6)."
    expires: ""
  HIS-120b:
    name: "A refresh token outlives a stranger's attempt to revoke its grant: by a public app"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  HIS-140b:
    name: "A later refresh still brings the original scopes: after a narrower one"
    status: failed
    reason: "After a narrower refresh, the new refresh token has lost the other scope (RFC 6749 §6)."
    expires: ""
  HIS-180a:
    name: "Replaying a code ends the refresh token that a refresh brought: a confidential app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-180b:
    name: "Replaying a code ends the refresh token that a refresh brought: a public app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-340:
    name: Using a refresh token that is two refreshes old ends the active one
    status: failed
    reason: "Reuse of a rotated refresh token leaves the active one alive (RFC 9700 §4.14.2)."
    expires: ""
  HIS-530a:
    name: "The tokens of a replayed code are not active: access token"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-610:
    name: Replaying a code some seconds later ends its refresh token
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-612:
    name: Using an old refresh token some seconds later ends the active one
    status: failed
    reason: "Reuse of a rotated refresh token leaves the active one alive (RFC 9700 §4.14.2)."
    expires: ""
  IDT-107:
    name: No token is put in the query on request
    status: warned
    reason: "With response_mode=query, an access token and an ID token are put in the query (house rule)."
    expires: ""
  INT-110:
    name: A wrong secret gets status 401
    status: failed
    reason: "A wrong secret gets 403, not 401 (RFC 7662 §2.3)."
    expires: ""
  MET-005:
    name: The server publishes OAuth metadata
    status: warned
    reason: "There is no OAuth metadata (RFC 9700 §2.6)."
    expires: ""
  OID-010:
    name: The request may be posted
    status: failed
    reason: "A posted request is taken for the consent form, and gets 403 (OIDC Core §3.1.2.1)."
    expires: ""
  OID-050:
    name: A request object is used or refused, and never ignored
    status: failed
    reason: "A request object is ignored, where it must be used or refused (OIDC Core §6)."
    expires: ""
  OID-060:
    name: A sign-in has to name its redirect address
    status: failed
    reason: "A sign-in with no redirect_uri is sent to the registered one (OIDC Core §3.1.2.2)."
    expires: ""
  OID-100:
    name: The app is told that nobody is signed in
    status: failed
    reason: "prompt=none shows the login page (OIDC Core §3.1.2.3)."
    expires: ""
  OID-105:
    name: A user who is signed in is shown no consent page either
    status: failed
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-107:
    name: A user whose login is too old is shown no login page
    status: failed
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-110:
    name: A user who is signed in is let through
    status: warned
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-132:
    name: "A link for one user brings no tokens of another who is signed in"
    status: failed
    reason: "A link with one user's ID token as the hint brings the tokens of another user (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-133a:
    name: "A link for one user brings no tokens of another who logs in for it: a first login"
    status: failed
    reason: "A link with one user's ID token as the hint brings the tokens of another user (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-200:
    name: The user logs in again on request
    status: failed
    reason: "prompt=login is ignored, so no password is asked for (OpenID Connect Core §3.1.2.3)."
    expires: ""
  OID-210:
    name: A login that is too old is not accepted
    status: failed
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-212:
    name: A login that is too old is not accepted in the background either
    status: failed
    reason: "prompt=none gets status 500 for a user who is signed in (OpenID Connect Core §3.1.2.1, §3.1.2.3)."
    expires: ""
  OID-215:
    name: An age of zero is a limit too
    status: failed
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-240b:
    name: "The user logs in again however the app asked for that: beside another demand"
    status: failed
    reason: "prompt=login is ignored, so no password is asked for (OpenID Connect Core §3.1.2.3)."
    expires: ""
  OID-245a:
    name: "A login's age counts from the login: after a further sign-in"
    status: failed
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-245b:
    name: "A login's age counts from the login: for a second app"
    status: failed
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-254:
    name: "A refresh does not spare the user a fresh login"
    status: failed
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-255:
    name: A login in another browser does not spare this one a fresh login
    status: warned
    reason: "max_age is ignored, so a login that is too old brings a code (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-256:
    name: A login in another browser does not pass for one in this
    status: warned
    reason: "auth_time is the user's last login in any browser, so an old session looks fresh (house rule)."
    expires: ""
  REF-060:
    name: Refreshing after the access token was revoked gets a clear answer
    status: failed
    reason: "A refresh gets status 500 after its access token was revoked, whichever app revoked it (RFC 6749 §5.2, §6)."
    expires: ""
  REV-010:
    name: One app cannot revoke another app's token
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-015:
    name: One app cannot revoke another app's refresh token
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-020:
    name: A public app cannot revoke a confidential app's token
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-021a:
    name: "No kind of access token can be revoked by another app: a public app's"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-021c:
    name: "No kind of access token can be revoked by another app: an app's own"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-021d:
    name: "No kind of access token can be revoked by another app: a refreshed one"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-022a:
    name: "No kind of refresh token can be revoked by another app: a public app's"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-022c:
    name: "No kind of refresh token can be revoked by another app: a confidential app's, by a public app"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-022d:
    name: "No kind of refresh token can be revoked by another app: one for a password"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-023a:
    name: "Another app cannot revoke a token by asking differently: an access token with no hint"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-023b:
    name: "Another app cannot revoke a token by asking differently: an access token with the wrong hint"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-023c:
    name: "Another app cannot revoke a token by asking differently: a refresh token with no hint"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-023d:
    name: "Another app cannot revoke a token by asking differently: a refresh token with the wrong hint"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  REV-023e:
    name: "Another app cannot revoke a token by asking differently: with the holder's id in the body"
    status: failed
    reason: "Any app can revoke another app's access token or refresh token (RFC 7009 §2.1)."
    expires: ""
  SCO-110:
    name: Refreshing for fewer scopes does not narrow the refresh token
    status: failed
    reason: "After a narrower refresh, the new refresh token has lost the other scope (RFC 6749 §6)."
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
  SEC-120:
    name: The metadata tells apps that PKCE is supported
    status: warned
    reason: "The metadata does not list code_challenge_methods_supported (RFC 9700 §2.1.1)."
    expires: ""
  SEC-310:
    name: Using an old refresh token ends its replacement
    status: failed
    reason: "Reuse of a rotated refresh token leaves the active one alive (RFC 9700 §4.14.2)."
    expires: ""
  SEC-332:
    name: Using an old refresh token ends the one that a narrower refresh brought
    status: failed
    reason: "Reuse of a rotated refresh token leaves the active one alive (RFC 9700 §4.14.2)."
    expires: ""
  SEC-345:
    name: The reuse of a refresh token ends the access token of its replacement
    status: warned
    reason: "Reuse of a rotated refresh token leaves the active one alive (RFC 9700 §4.14.2)."
    expires: ""
  SES-015:
    name: The pages use a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  TOK-110c:
    name: "A malformed token request brings no token: a repeated grant type"
    status: failed
    reason: "A token request that repeats a parameter, such as grant_type or code, brings a token, not invalid_request (RFC 6749 §3.2, §5.2)."
    expires: ""
  TOK-110d:
    name: "A malformed token request brings no token: a repeated code"
    status: failed
    reason: "A token request that repeats a parameter, such as grant_type or code, brings a token, not invalid_request (RFC 6749 §3.2, §5.2)."
    expires: ""
  TOK-130a:
    name: "A malformed token request is reported as invalid: no grant type"
    status: failed
    reason: "A missing grant_type gets unsupported_grant_type, not invalid_request (RFC 6749 §5.2)."
    expires: ""
  TOK-130b:
    name: "A malformed token request is reported as invalid: a repeated grant type"
    status: failed
    reason: "A token request that repeats a parameter, such as grant_type or code, brings a token, not invalid_request (RFC 6749 §3.2, §5.2)."
    expires: ""
  TOK-160a:
    name: "An empty parameter in a token request counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, in a link and in a token request, though it must count as left out (RFC 6749 §3.1, §3.2)."
    expires: ""
  TOK-430:
    name: Replaying a code revokes its access token
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-440:
    name: Replaying a code revokes its refresh token
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445a:
    name: "Replaying a public app's code revokes its tokens: the access token"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445b:
    name: "Replaying a public app's code revokes its tokens: the refresh token"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-460c:
    name: "The exchange must name the address that the code was sent to: no address"
    status: failed
    reason: "A code is exchanged without the redirect_uri that its request had (RFC 6749 §4.1.3)."
    expires: ""
  TOK-465c:
    name: "Every kind of code is tied to its exact address: one without PKCE, with no address"
    status: failed
    reason: "A code is exchanged without the redirect_uri that its request had (RFC 6749 §4.1.3)."
    expires: ""
  TOK-480c:
    name: "A code that does not fit is reported as an invalid grant: a different address"
    status: failed
    reason: "A different redirect_uri gets invalid_request, not invalid_grant (RFC 6749 §5.2)."
    expires: ""
  TOK-500c:
    name: "An API takes nothing else for an access token: an ID token"
    status: failed
    reason: "A protected view takes an ID token for an access token (RFC 6749 §7)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.
  TOK-620b:
    name: "Replaying a code ends its own access token, whatever followed it: a later grant"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-622a:
    name: "Replaying any kind of code ends its access token: from a code without PKCE"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  TOK-625:
    name: Replaying a code ends a refresh token that is two refreshes on
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  UIN-130a:
    name: "A token whose grant has ended no longer opens the details: a replayed code"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""

ran:
  - ANS-010
  - ANS-030
  - ANS-050
  - ANS-060
  - ANS-065
  - ANS-100
  - ANS-102
  - ANS-103
  - ANS-110
  - ANS-122
  - ANS-125
  - ANS-190
  - ANS-192
  - ANS-200
  - ANS-210
  - ANS-220
  - ANS-250
  - ANS-300
  - ANS-310
  - ANS-320
  - ANS-400
  - ANS-410
  - ANS-415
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
  - AUT-100a
  - AUT-100b
  - AUT-100c
  - AUT-100d
  - AUT-105
  - AUT-110
  - AUT-120a
  - AUT-120b
  - AUT-120c
  - AUT-120d
  - AUT-120e
  - AUT-130
  - AUT-150
  - AUT-200a
  - AUT-200b
  - AUT-200c
  - AUT-200d
  - AUT-210
  - AUT-220
  - AUT-300
  - AUT-310
  - AUT-320
  - AUT-400
  - AUT-410
  - AUT-420
  - AUT-430
  - AUT-440
  - AUT-450
  - AUT-455
  - AUT-460
  - AUT-470
  - AUT-500d
  - AUT-539
  - AUT-570a
  - AUT-630
  - AUT-840
  - AUT-845
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
  - BEA-020e
  - BEA-025
  - BEA-027a
  - BEA-027b
  - BEA-030a
  - BEA-030b
  - BEA-030c
  - BEA-050a
  - BEA-050b
  - BEA-080
  - BEA-090
  - BEA-100
  - BEA-110
  - BEA-115a
  - BEA-115b
  - BEA-120
  - CLI-010
  - CLI-020
  - CLI-030
  - CLI-040
  - CLI-050a
  - CLI-050b
  - CLI-050c
  - CLI-050d
  - CLI-050e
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
  - CLI-265a
  - CLI-400a
  - CLI-405
  - CLI-410a
  - CLI-410b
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
  - EXP-010a
  - EXP-010b
  - EXP-014
  - EXP-020
  - EXP-030
  - EXP-035c
  - EXP-040
  - GRA-010
  - GRA-020
  - GRA-050a
  - GRA-050b
  - GRA-055
  - HIS-010a
  - HIS-010b
  - HIS-010c
  - HIS-010d
  - HIS-010e
  - HIS-020a
  - HIS-020b
  - HIS-030a
  - HIS-030b
  - HIS-050a
  - HIS-050b
  - HIS-060a
  - HIS-060b
  - HIS-070a
  - HIS-070b
  - HIS-100a
  - HIS-100b
  - HIS-100c
  - HIS-110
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
  - HIS-200b
  - HIS-200c
  - HIS-200d
  - HIS-230
  - HIS-240a
  - HIS-240b
  - HIS-240c
  - HIS-250
  - HIS-255a
  - HIS-255b
  - HIS-300a
  - HIS-300b
  - HIS-300c
  - HIS-300d
  - HIS-310
  - HIS-320a
  - HIS-320b
  - HIS-320c
  - HIS-330a
  - HIS-330b
  - HIS-340
  - HIS-605
  - HIS-620
  - HIS-622
  - HIS-630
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
  - IDT-040
  - IDT-045
  - IDT-047
  - IDT-070
  - IDT-072
  - IDT-100a
  - IDT-100b
  - IDT-120a
  - IDT-120b
  - IDT-130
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
  - INT-040a
  - INT-047
  - INT-050a
  - INT-050b
  - INT-060a
  - INT-062a
  - INT-064a
  - INT-064b
  - INT-070
  - INT-072a
  - INT-072b
  - INT-080
  - INT-090
  - INT-100a
  - INT-100b
  - INT-100c
  - INT-102
  - INT-110
  - INT-220
  - MET-005
  - OID-010
  - OID-020
  - OID-030a
  - OID-030b
  - OID-030c
  - OID-030d
  - OID-030e
  - OID-035
  - OID-050
  - OID-060
  - OID-070
  - OID-100
  - OID-103
  - OID-105
  - OID-107
  - OID-110
  - OID-120
  - OID-200
  - OID-210
  - OID-212
  - OID-215
  - OID-220
  - OID-226
  - OID-230
  - OID-252
  - OID-254
  - OID-255
  - OID-256
  - OID-286
  - PKC-010a
  - PKC-010b
  - PKC-015
  - PKC-020
  - PKC-030a
  - PKC-030b
  - PKC-030c
  - PKC-030d
  - PKC-030e
  - PKC-030f
  - PKC-035
  - PKC-036
  - PKC-038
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
  - REF-020
  - REF-025a
  - REF-025b
  - REF-027a
  - REF-027b
  - REF-030a
  - REF-030b
  - REF-033a
  - REF-033c
  - REF-035a
  - REF-035b
  - REF-035c
  - REF-036a
  - REF-037
  - REF-040a
  - REF-040b
  - REF-040c
  - REF-050a
  - REF-050b
  - REF-060
  - RES-035a
  - RES-035b
  - REV-010
  - REV-015
  - REV-020
  - REV-021a
  - REV-021c
  - REV-021d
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
  - REV-031a
  - REV-031b
  - REV-031e
  - REV-035
  - REV-040
  - REV-045
  - REV-046a
  - REV-050
  - REV-051a
  - REV-051b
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
  - REV-075
  - REV-080
  - REV-090
  - REV-105
  - REV-110a
  - REV-110b
  - REV-240
  - SCO-010a
  - SCO-010b
  - SCO-010e
  - SCO-015a
  - SCO-020
  - SCO-030
  - SCO-040a
  - SCO-040b
  - SCO-046a
  - SCO-046d
  - SCO-050a
  - SCO-050b
  - SCO-050c
  - SCO-050d
  - SCO-060
  - SCO-065a
  - SCO-070
  - SCO-072a
  - SCO-072b
  - SCO-074
  - SCO-076
  - SCO-078
  - SCO-079d
  - SCO-080
  - SCO-090
  - SCO-100
  - SCO-110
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
  - SEC-020a
  - SEC-020b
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
  - SEC-305b
  - SEC-305c
  - SEC-310
  - SEC-320
  - SES-010
  - SES-015
  - SES-020
  - SES-050
  - SES-060a
  - SES-060c
  - TOK-010
  - TOK-020
  - TOK-030
  - TOK-040
  - TOK-050
  - TOK-060
  - TOK-070
  - TOK-075a
  - TOK-075b
  - TOK-080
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
  - UIN-104
  - UIN-106
  - UIN-110
