# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  ANS-110:
    name: Every token response has the standard form
    status: failed
    reason: "There is no list of scopes, so any that is asked for is granted, a made-up or malformed one too (RFC 6749 §3.3, §5.1)."
    expires: ""
  ANS-150:
    name: Every refresh keeps to the scopes of its grant
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  ANS-160:
    name: Every ID token has the claims of its own sign-in
    status: failed
    reason: "An ID token has no auth_time, though max_age was sent (OpenID Connect Core §2)."
    expires: ""
  ANS-170:
    name: Every token stands for the user who logged in
    status: failed
    reason: "Every ID token and every refreshed token has the sub 'johndoe', whoever the user is (OpenID Connect Core §2, RFC 6749 §6)."
    expires: ""
  AUT-020:
    name: A visitor who does not log in gives no access
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  AUT-050d:
    name: "A malformed link gives no access: a repeated app id"
    status: warned
    reason: "A repeated client_id is accepted (RFC 6749 §3.1)."
    expires: ""
  AUT-070c:
    name: "A malformed link is reported to the app: a repeated state"
    status: warned
    reason: "The error is shown as JSON, and the app is not told (RFC 6749 §4.1.2.1)."
    expires: ""
  AUT-100a:
    name: "The user is not sent to an unregistered address: another host"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-100b:
    name: "The user is not sent to an unregistered address: another path"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-100c:
    name: "The user is not sent to an unregistered address: an added query parameter"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-100d:
    name: "The user is not sent to an unregistered address: another app's address"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-105:
    name: A public app is held to its registered address
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-110:
    name: An address with a fragment gives no access
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-120a:
    name: "A second mistake does not get the user sent to an unregistered address: no response type"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-120b:
    name: "A second mistake does not get the user sent to an unregistered address: an unknown response type"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-120c:
    name: "A second mistake does not get the user sent to an unregistered address: an unknown scope"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-120d:
    name: "A second mistake does not get the user sent to an unregistered address: an unknown app"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-120e:
    name: "A second mistake does not get the user sent to an unregistered address: no app"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-125:
    name: A denial is not sent to an unregistered address
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-127:
    name: Word that nobody is signed in is not sent to an unregistered address
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-130:
    name: The user is told when the address is not registered
    status: warned
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-510a:
    name: "The code is worthless without its verifier: a returning user"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-510b:
    name: "The code is worthless without its verifier: signed in elsewhere"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-510c:
    name: "The code is worthless without its verifier: in the background"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-510d:
    name: "The code is worthless without its verifier: at a second login"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-510h:
    name: "The code is worthless without its verifier: with no state"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-515:
    name: A returning user's code for a public app is worthless without its verifier
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-520a:
    name: "The code is exchanged only for the address that it was sent to: a returning user"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  AUT-525a:
    name: "A second bad try is refused like the first: a wrong verifier, then none"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-525b:
    name: "A second bad try is refused like the first: the same from a public app"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-525c:
    name: "A second bad try is refused like the first: no verifier, then a wrong one"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  AUT-525d:
    name: "A second bad try is refused like the first: a wrong address, then no verifier"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  AUT-525e:
    name: "A second bad try is refused like the first: a wrong address twice"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  AUT-525f:
    name: "A second bad try is refused like the first: a wrong secret, then no verifier"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  AUT-525h:
    name: "A second bad try is refused like the first: a wrong address, then none"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  AUT-530a:
    name: "No way of asking sends the user to an unregistered address: a returning user"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-530b:
    name: "No way of asking sends the user to an unregistered address: signed in elsewhere"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-530c:
    name: "No way of asking sends the user to an unregistered address: in the background"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  AUT-705:
    name: A later link with no challenge does not take the challenge off an earlier code
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  BEA-020a:
    name: "A call without a good token is refused: no token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-020b:
    name: "A call without a good token is refused: a made-up token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-020c:
    name: "A call without a good token is refused: a tampered token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-020d:
    name: "A call without a good token is refused: a shortened token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-020e:
    name: "A call without a good token is refused: an empty token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-027a:
    name: "A token in the URL is checked like one in the header: a made-up token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-090:
    name: A token that is sent in two ways at once is refused
    status: warned
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  BEA-100:
    name: An answer to a token in the URL is not for shared caches
    status: warned
    reason: "The answer to a token in the URL lacks Cache-Control: private (RFC 6750 §2.3)."
    expires: ""
  CLI-050a:
    name: "A wrong secret is refused: for its own token"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-050b:
    name: "A wrong secret is refused: with a code"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-050c:
    name: "A wrong secret is refused: with a refresh token"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-050d:
    name: "A wrong secret is refused: with a password"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-060a:
    name: "A confidential app's id alone is refused: for its own token"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-060b:
    name: "A confidential app's id alone is refused: with a code"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-060c:
    name: "A confidential app's id alone is refused: with a refresh token"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-060d:
    name: "A confidential app's id alone is refused: with a password"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-070a:
    name: "Nothing stands in for an app's credentials: an empty secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-070b:
    name: "Nothing stands in for an app's credentials: an unknown app"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-070c:
    name: "Nothing stands in for an app's credentials: no app at all"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-070d:
    name: "Nothing stands in for an app's credentials: another app's credentials"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-080a:
    name: "A failed authentication is reported as an invalid client: a wrong secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-080b:
    name: "A failed authentication is reported as an invalid client: an unknown app"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-080c:
    name: "A failed authentication is reported as an invalid client: no credentials"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-090a:
    name: "A failed HTTP Basic authentication gets status 401: a wrong secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-090b:
    name: "A failed HTTP Basic authentication gets status 401: an unknown app"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-100a:
    name: "A failed HTTP Basic authentication gets a Basic challenge: a wrong secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-100b:
    name: "A failed HTTP Basic authentication gets a Basic challenge: an unknown app"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-110:
    name: Two ways of authenticating at once are refused
    status: warned
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-120:
    name: Credentials in the URL are refused
    status: warned
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-200a:
    name: "A secret must be the app's own, and whole: half of it"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-200b:
    name: "A secret must be the app's own, and whole: in another case"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-200c:
    name: "A secret must be the app's own, and whole: another app's"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-200d:
    name: "A secret must be the app's own, and whole: a wrong one, moved to the body"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-210a:
    name: "No confidential app is taken for a public one: for a code with no challenge"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-250c:
    name: "False credentials learn nothing about a token: an empty secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-270:
    name: A wrong secret brings no token just after the right one did
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-275:
    name: A wrong secret revokes nothing just after the right one did
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-310a:
    name: "A secret brings a public app no token of its own: a made-up secret in the body"
    status: failed
    reason: "Any app may use any grant, so a public app gets a token of its own, or one for a password (RFC 6749 §4.4, §5.2)."
    expires: ""
  CLI-310b:
    name: "A secret brings a public app no token of its own: an empty secret by HTTP Basic"
    status: failed
    reason: "Any app may use any grant, so a public app gets a token of its own, or one for a password (RFC 6749 §4.4, §5.2)."
    expires: ""
  CLI-320a:
    name: "No grant is open to a public app that was not given it: from a password"
    status: failed
    reason: "Any app may use any grant, so a public app gets a token of its own, or one for a password (RFC 6749 §4.4, §5.2)."
    expires: ""
  CLI-330a:
    name: "They learn nothing about a token: an unknown app"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-330b:
    name: "They learn nothing about a token: a public app with a secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-330c:
    name: "They learn nothing about a token: a made-up bearer token"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  CLI-410a:
    name: "No false credentials open any door: by HTTP Basic"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  DIS-050b:
    name: "The recommended members are there: scopes_supported"
    status: warned
    reason: "The OpenID metadata lacks the recommended scopes_supported and claims_supported (OpenID Connect Discovery §3)."
    expires: ""
  DIS-050c:
    name: "The recommended members are there: claims_supported"
    status: warned
    reason: "The OpenID metadata lacks the recommended scopes_supported and claims_supported (OpenID Connect Discovery §3)."
    expires: ""
  GRA-020:
    name: No kind of code works twice, for a stranger, or without its address and its verifier
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  GRA-030:
    name: No kind of refresh token serves a stranger, or adds a scope
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-010a:
    name: "Revoking a refreshed grant ends its access tokens: the old one, of a confidential app"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-010b:
    name: "Revoking a refreshed grant ends its access tokens: the old one, of a public app"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-010c:
    name: "Revoking a refreshed grant ends its access tokens: the old one, from a password"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-010d:
    name: "Revoking a refreshed grant ends its access tokens: the new one"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-020a:
    name: "Replaying a code ends the access tokens that refreshes brought: a confidential app"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-020b:
    name: "Replaying a code ends the access tokens that refreshes brought: a public app"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-030a:
    name: "An access token can be revoked after a refresh: the new one"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-030b:
    name: "An access token can be revoked after a refresh: the old one"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-040:
    name: A refresh does not bring a revoked access token back
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-130a:
    name: "A later refresh cannot add a scope: after a plain one"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  HIS-160a:
    name: "Only its own app can use a refresh token that a refresh brought: a public app owns it"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-160b:
    name: "Only its own app can use a refresh token that a refresh brought: a public app intrudes"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-180a:
    name: "Replaying a code ends the refresh token that a refresh brought: a confidential app"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-180b:
    name: "Replaying a code ends the refresh token that a refresh brought: a public app"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-200a:
    name: "A revoked refresh token no longer works, whatever came before: a refresh"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-200c:
    name: "A revoked refresh token no longer works, whatever came before: the revocation of its access token"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-200d:
    name: "A revoked refresh token no longer works, whatever came before: another app's attempt"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-230:
    name: The older of two grants can be revoked
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-320a:
    name: "A code still takes its verifier after a failed exchange: a wrong verifier, then none"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  HIS-320c:
    name: "A code still takes its verifier after a failed exchange: another app, then no verifier"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  HIS-330a:
    name: "A used refresh token is refused later on: two refreshes old"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-500a:
    name: "A new authorization does not bring a revoked token back: an access token"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-500b:
    name: "A new authorization does not bring a revoked token back: a refresh token"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-505:
    name: Asking again does not bring an app's own revoked token back
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-510:
    name: A revoked refresh token is refused when scopes are named too
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-515:
    name: Revoking a refresh token does not bring back the one that it replaced
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-530a:
    name: "The tokens of a replayed code are not active: access token"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-530b:
    name: "The tokens of a replayed code are not active: refresh token"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-535:
    name: The access token of a revoked refresh token is not active
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  HIS-605:
    name: A used refresh token is still refused some seconds later
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  HIS-610:
    name: Replaying a code some seconds later ends its refresh token
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  HIS-620:
    name: A used refresh token is refused a second time
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  IDT-045:
    name: No two users share an identifier
    status: failed
    reason: "Every ID token and every refreshed token has the sub 'johndoe', whoever the user is (OpenID Connect Core §2, RFC 6749 §6)."
    expires: ""
  INT-050a:
    name: "A token that was never issued is not active: made-up token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-050b:
    name: "A token that was never issued is not active: tampered token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-055a:
    name: "A forged JWT is not active: with no signature"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-055b:
    name: "A forged JWT is not active: under a stranger's key"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-060a:
    name: "A revoked token is not active: access token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-060b:
    name: "A revoked token is not active: refresh token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-062a:
    name: "A revoked token is not active whatever the hint: access token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-062b:
    name: "A revoked token is not active whatever the hint: refresh token"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-064a:
    name: "A revoked token from any grant is not active: from its own credentials"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-064b:
    name: "A revoked token from any grant is not active: from a refresh"
    status: failed
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-100a:
    name: "A caller without credentials learns nothing: no caller"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-100b:
    name: "A caller without credentials learns nothing: a wrong secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-100c:
    name: "A caller without credentials learns nothing: an id alone"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-102:
    name: A public app's id is no credential
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-104:
    name: A caller without credentials learns nothing of a refresh token
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-110:
    name: A wrong secret gets status 401
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  INT-200a:
    name: "What opens no API is not active: a code"
    status: warned
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  INT-200b:
    name: "What opens no API is not active: an ID token"
    status: warned
    reason: "Introspection calls everything active: a made-up, forged or revoked token (RFC 7662 §2.2), and a code or an ID token (house rule)."
    expires: ""
  JAT-100a:
    name: "A forged token is refused: with no signature"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  JAT-100b:
    name: "A forged token is refused: under a stranger's key"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  JAT-100c:
    name: "A forged token is refused: under a stranger's key that it carries"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  JAT-100d:
    name: "A forged token is refused: with a later expiry and its old signature"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  JAT-140:
    name: No API, introspection or exchange takes a forgery
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  MET-005:
    name: The server publishes OAuth metadata
    status: warned
    reason: "There is no OAuth metadata (RFC 9700 §2.6)."
    expires: ""
  OID-010:
    name: The request may be posted
    status: failed
    reason: "The authorization endpoint answers a POST with 404 (OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-050:
    name: A request object is used or refused, and never ignored
    status: failed
    reason: "A request object is ignored, where it must be used or refused (OIDC Core §6)."
    expires: ""
  OID-100:
    name: The app is told that nobody is signed in
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-102:
    name: "A hint is no login"
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-120:
    name: A request for no page and for a login is refused
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-140a:
    name: "A hint that the server did not issue is refused: signed by a stranger"
    status: failed
    reason: "id_token_hint is ignored (OIDC Core §3.1.2.2)."
    expires: ""
  OID-140b:
    name: "A hint that the server did not issue is refused: not signed"
    status: failed
    reason: "id_token_hint is ignored (OIDC Core §3.1.2.2)."
    expires: ""
  OID-200:
    name: The user logs in again on request
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-210:
    name: A login that is too old is not accepted
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-212:
    name: A login that is too old is not accepted in the background either
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-215:
    name: An age of zero is a limit too
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-220:
    name: The app learns when the login took place
    status: failed
    reason: "An ID token has no auth_time, though max_age was sent (OpenID Connect Core §2)."
    expires: ""
  OID-230:
    name: The user consents again on request
    status: warned
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-240b:
    name: "The user logs in again however the app asked for that: beside another demand"
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-245a:
    name: "A login's age counts from the login: after a further sign-in"
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-245b:
    name: "A login's age counts from the login: for a second app"
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-254:
    name: "A refresh does not spare the user a fresh login"
    status: failed
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OID-258:
    name: "A demand for consent is not lost beside a demand for a login"
    status: warned
    reason: "There is no login or consent page: every request is granted at once, whatever its prompt or max_age (RFC 6749 §3.1, OpenID Connect Core §3.1.2.1)."
    expires: ""
  OUT-010a:
    name: "The session ends: GET"
    status: failed
    reason: "Signing out is refused without the optional post_logout_redirect_uri (RP-Initiated Logout §2)."
    expires: ""
  OUT-010b:
    name: "The session ends: POST"
    status: failed
    reason: "The logout endpoint answers a POST with 404 (RP-Initiated Logout §2)."
    expires: ""
  OUT-012:
    name: "The session ends though the app wants nobody back"
    status: failed
    reason: "Signing out is refused without the optional post_logout_redirect_uri (RP-Initiated Logout §2)."
    expires: ""
  OUT-025:
    name: "The ID token from a refresh serves to sign out"
    status: warned
    reason: "Signing out is refused without the optional post_logout_redirect_uri (RP-Initiated Logout §2)."
    expires: ""
  PKC-030c:
    name: "A wrong or missing verifier is refused: missing, from a public app"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  PKC-030d:
    name: "A wrong or missing verifier is refused: missing, with a secret"
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  PKC-038:
    name: A code for a plain challenge needs its verifier too
    status: failed
    reason: "The challenge is checked only if a verifier is sent, so a code that has one is exchanged with no verifier (RFC 7636 §4.6)."
    expires: ""
  PKC-070:
    name: A wrong verifier is reported as an invalid grant
    status: failed
    reason: "A failed PKCE check gets invalid_request, not invalid_grant, for a wrong verifier and for a used or unknown code (RFC 7636 §4.6, RFC 6749 §5.2)."
    expires: ""
  PKC-085:
    name: An unsupported method is reported as an invalid request
    status: failed
    reason: "The error is shown as JSON, and the app is not told (RFC 6749 §4.1.2.1)."
    expires: ""
  REF-025b:
    name: "A refresh changes neither the user nor the app: from a password"
    status: failed
    reason: "Every ID token and every refreshed token has the sub 'johndoe', whoever the user is (OpenID Connect Core §2, RFC 6749 §6)."
    expires: ""
  REF-030a:
    name: "Only the refresh token's own app can use it: another app"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-030b:
    name: "Only the refresh token's own app can use it: a public app"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-033a:
    name: "No kind of refresh token serves another app: a public app's"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-033c:
    name: "No kind of refresh token serves another app: one for a password"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-035a:
    name: "Nothing stands in for the credentials of a refresh token's app: no app at all"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REF-035b:
    name: "Nothing stands in for the credentials of a refresh token's app: another app's credentials"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REF-035c:
    name: "Nothing stands in for the credentials of a refresh token's app: the id alone, with a replacement"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REF-036a:
    name: "A refresh token from any grant needs its app's secret: from a password"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REF-040a:
    name: "Nothing else passes for a refresh token: a tampered refresh token"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-040b:
    name: "Nothing else passes for a refresh token: an access token"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-040c:
    name: "Nothing else passes for a refresh token: a code"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-045a:
    name: "No other token passes for a refresh token: an ID token"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-045b:
    name: "No other token passes for a refresh token: a token of its own"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-050a:
    name: "A refresh token that does not fit is reported as an invalid grant: a tampered refresh token"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-050b:
    name: "A refresh token that does not fit is reported as an invalid grant: another app's refresh token"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-100a:
    name: "A used refresh token serves nobody else: another app"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  REF-100b:
    name: "A used refresh token serves nobody else: the id alone"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REV-025a:
    name: "Revoking takes the app's credentials: a wrong secret"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REV-025b:
    name: "Revoking takes the app's credentials: the id alone"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REV-025c:
    name: "Revoking takes the app's credentials: no app at all"
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REV-030a:
    name: "A revoked access token no longer works: a user's token"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-030b:
    name: "A revoked access token no longer works: an app's own one"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-031a:
    name: "A revoked access token no longer works, whichever way it came: a public app's"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-031b:
    name: "A revoked access token no longer works, whichever way it came: a password"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-040:
    name: A revoked refresh token no longer works
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-045:
    name: A public app revokes its own refresh token
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-046a:
    name: "A revoked refresh token no longer works, whichever way it came: from a password"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-050:
    name: Revoking a refresh token ends the access token that came with it
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-051a:
    name: "Revoking any kind of refresh token ends its access token: a public app's"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-051b:
    name: "Revoking any kind of refresh token ends its access token: a password"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-060a:
    name: "An access token is revoked whatever the hint: the wrong hint"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-060b:
    name: "An access token is revoked whatever the hint: an unknown hint"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-060c:
    name: "An access token is revoked whatever the hint: no hint"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-065:
    name: A refresh token is revoked despite the wrong hint
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-066a:
    name: "A refresh token is revoked without a hint that helps: an unknown hint"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-066b:
    name: "A refresh token is revoked without a hint that helps: no hint"
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-067a:
    name: "Revoking a refresh token ends its access token whatever the hint: the wrong hint"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-067b:
    name: "Revoking a refresh token ends its access token whatever the hint: no hint"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-080:
    name: A wrong secret is reported as an invalid client
    status: failed
    reason: "No app is authenticated: the token, introspection and revocation endpoints take any credentials, sent in any way, or none (RFC 6749 §2.3, RFC 7662 §2.1, RFC 7009 §2.1)."
    expires: ""
  REV-090:
    name: A request that names no token is reported as invalid
    status: failed
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-210b:
    name: "Revoking a refresh token ends the first access token of its grant: two refreshes old"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-210c:
    name: "Revoking a refresh token ends the first access token of its grant: beside a later grant"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  REV-240:
    name: Revoking a replacement leaves no older refresh token working
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""
  SCO-040b:
    name: "A scope that the app may not have is refused or left out: a made-up scope, for itself"
    status: warned
    reason: "There is no list of scopes, so any that is asked for is granted, a made-up or malformed one too (RFC 6749 §3.3, §5.1)."
    expires: ""
  SCO-046a:
    name: "No grant brings a scope that does not exist: a password"
    status: warned
    reason: "There is no list of scopes, so any that is asked for is granted, a made-up or malformed one too (RFC 6749 §3.3, §5.1)."
    expires: ""
  SCO-046d:
    name: "No grant brings a scope that does not exist: a name that starts like a real one"
    status: warned
    reason: "There is no list of scopes, so any that is asked for is granted, a made-up or malformed one too (RFC 6749 §3.3, §5.1)."
    expires: ""
  SCO-060:
    name: Exchanging a code cannot add a scope
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-065a:
    name: "No last step of a grant can add a scope: a public app's code"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-070:
    name: Refreshing cannot add a scope
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-072a:
    name: "No kind of refresh token can add a scope: a public app's"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-072b:
    name: "No kind of refresh token can add a scope: one for a password"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-074:
    name: Refreshing cannot swap one scope for another
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-076:
    name: Refreshing cannot add a scope from an earlier grant
    status: warned
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-079b:
    name: "No way of writing the request adds a scope at a refresh: a longer name that starts like its scope"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-079c:
    name: "No way of writing the request adds a scope at a refresh: the code of a wider grant beside its token"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-200b:
    name: "No form of the scope parameter adds a scope: a further scope ahead of its own"
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-205:
    name: A grant that named no scope is no grant of all
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SCO-210:
    name: The scopes of OpenID Connect are no exception
    status: failed
    reason: "The scopes of a grant are not kept: the exchange of a code, or a refresh, gets whichever scopes it names, and 'dummy' if it names none (RFC 6749 §4.1.3, §6)."
    expires: ""
  SEC-010a:
    name: "The user is not sent to a near miss of the app's address: a longer last segment"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010b:
    name: "The user is not sent to a near miss of the app's address: a path below it"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010c:
    name: "The user is not sent to a near miss of the app's address: a trailing slash"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010d:
    name: "The user is not sent to a near miss of the app's address: a path that climbs out of it"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010e:
    name: "The user is not sent to a near miss of the app's address: the path in another case"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010f:
    name: "The user is not sent to a near miss of the app's address: a shorter path"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010g:
    name: "The user is not sent to a near miss of the app's address: a longer host name"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010h:
    name: "The user is not sent to a near miss of the app's address: its host as a user name"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010i:
    name: "The user is not sent to a near miss of the app's address: all of it inside another host"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-010j:
    name: "The user is not sent to a near miss of the app's address: an encoded path that climbs out of it"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020a:
    name: "The user is not sent to a near miss of the app's origin: another port"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020b:
    name: "The user is not sent to a near miss of the app's origin: plain HTTP"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020c:
    name: "The user is not sent to a near miss of the app's origin: a host below its own"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020d:
    name: "The user is not sent to a near miss of the app's origin: a host that ends like its own"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020e:
    name: "The user is not sent to a near miss of the app's origin: a letter for a dot in its host"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-020f:
    name: "The user is not sent to a near miss of the app's origin: its path on a loopback host"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
    expires: ""
  SEC-025a:
    name: "No kind of app has its address matched by its start: a public app"
    status: failed
    reason: "The user is sent to any redirect_uri (RFC 6749 §3.1.2)."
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
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  SEC-305b:
    name: "A used refresh token is refused, however it came or was used: a replacement"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  SEC-305c:
    name: "A used refresh token is refused, however it came or was used: used with a scope"
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  SEC-335:
    name: A used refresh token is refused when scopes are named too
    status: failed
    reason: "A refresh never reads its refresh token, so any text works: one that is made up, another app's, or used before (RFC 6749 §6, RFC 9700 §4.14.2)."
    expires: ""
  TOK-060:
    name: A public app gets no token of its own
    status: failed
    reason: "Any app may use any grant, so a public app gets a token of its own, or one for a password (RFC 6749 §4.4, §5.2)."
    expires: ""
  TOK-090a:
    name: "Only the right password brings a token: a wrong password"
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-090b:
    name: "Only the right password brings a token: no password"
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-090c:
    name: "Only the right password brings a token: an empty password"
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-090d:
    name: "Only the right password brings a token: another user's password"
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-095:
    name: The password is checked each time
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-100:
    name: A wrong password is reported as an invalid grant
    status: failed
    reason: "Any password is accepted (RFC 6749 §4.3.2)."
    expires: ""
  TOK-130c:
    name: "A malformed token request is reported as invalid: no code"
    status: failed
    reason: "Without PKCE the code is never looked up, so an exchange with a used code, or with none, brings tokens (RFC 6749 §4.1.2, §4.1.3)."
    expires: ""
  TOK-140:
    name: An unknown grant type is reported as unsupported
    status: failed
    reason: "An unknown grant type gets invalid_grant (RFC 6749 §5.2)."
    expires: ""
  TOK-402a:
    name: "A used code is refused, however it was asked for: without PKCE"
    status: failed
    reason: "Without PKCE the code is never looked up, so an exchange with a used code, or with none, brings tokens (RFC 6749 §4.1.2, §4.1.3)."
    expires: ""
  TOK-410:
    name: A used code is reported as an invalid grant
    status: failed
    reason: "A failed PKCE check gets invalid_request, not invalid_grant, for a wrong verifier and for a used or unknown code (RFC 7636 §4.6, RFC 6749 §5.2)."
    expires: ""
  TOK-430:
    name: Replaying a code revokes its access token
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-440:
    name: Replaying a code revokes its refresh token
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445a:
    name: "Replaying a public app's code revokes its tokens: the access token"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-445b:
    name: "Replaying a public app's code revokes its tokens: the refresh token"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-450a:
    name: "Only the code's own app can exchange it: another app"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-450b:
    name: "Only the code's own app can exchange it: a public app"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-455a:
    name: "No kind of code can be exchanged by another app: a public app's"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-455c:
    name: "No kind of code can be exchanged by another app: one without PKCE"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-455e:
    name: "No kind of code can be exchanged by another app: with the thief's own address"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-460a:
    name: "The exchange must name the address that the code was sent to: a different address"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-460c:
    name: "The exchange must name the address that the code was sent to: no address"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-462:
    name: No address that is nearly the code's will do
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-465a:
    name: "Every kind of code is tied to its exact address: a public app's"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-465b:
    name: "Every kind of code is tied to its exact address: one without PKCE"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-465c:
    name: "Every kind of code is tied to its exact address: one without PKCE, with no address"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-465e:
    name: "Every kind of code is tied to its exact address: an added parameter"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-480a:
    name: "A code that does not fit is reported as an invalid grant: a tampered code"
    status: failed
    reason: "A failed PKCE check gets invalid_request, not invalid_grant, for a wrong verifier and for a used or unknown code (RFC 7636 §4.6, RFC 6749 §5.2)."
    expires: ""
  TOK-480b:
    name: "A code that does not fit is reported as an invalid grant: another app's code"
    status: failed
    reason: "A code is not tied to its app, so any other app can exchange it (RFC 6749 §4.1.3)."
    expires: ""
  TOK-480c:
    name: "A code that does not fit is reported as an invalid grant: a different address"
    status: failed
    reason: "The redirect_uri of an exchange is not compared (RFC 6749 §4.1.3)."
    expires: ""
  TOK-500a:
    name: "An API takes nothing else for an access token: a code"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  TOK-500b:
    name: "An API takes nothing else for an access token: a refresh token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  TOK-500c:
    name: "An API takes nothing else for an access token: an ID token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  TOK-510:
    name: Two users never get the same token
    status: failed
    reason: "A race: two users who ask within one second get the same token (RFC 6749 §10.3)."
    expires: ""
  TOK-520b:
    name: "Guessing is out of reach: refresh tokens"
    status: failed
    reason: "Codes and refresh tokens are version 4 UUIDs, whose 122 random bits are short of the required 128 and the recommended 160 (RFC 6749 §10.10)."
    expires: ""
  TOK-520c:
    name: "Guessing is out of reach: codes"
    status: failed
    reason: "Codes and refresh tokens are version 4 UUIDs, whose 122 random bits are short of the required 128 and the recommended 160 (RFC 6749 §10.10)."
    expires: ""
  TOK-530b:
    name: "Guessing is out of reach by a wide margin: refresh tokens"
    status: warned
    reason: "Codes and refresh tokens are version 4 UUIDs, whose 122 random bits are short of the required 128 and the recommended 160 (RFC 6749 §10.10)."
    expires: ""
  TOK-530c:
    name: "Guessing is out of reach by a wide margin: codes"
    status: warned
    reason: "Codes and refresh tokens are version 4 UUIDs, whose 122 random bits are short of the required 128 and the recommended 160 (RFC 6749 §10.10)."
    expires: ""
  TOK-620a:
    name: "Replaying a code ends its own access token, whatever followed it: a refresh"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-620b:
    name: "Replaying a code ends its own access token, whatever followed it: a later grant"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-622a:
    name: "Replaying any kind of code ends its access token: from a code without PKCE"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  TOK-625:
    name: Replaying a code ends a refresh token that is two refreshes on
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  UIN-020:
    name: The question may be posted
    status: failed
    reason: "Userinfo answers a POST with 404 (OpenID Connect Core §5.3)."
    expires: ""
  UIN-100a:
    name: "It takes a valid access token: no token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  UIN-100b:
    name: "It takes a valid access token: a tampered token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  UIN-100c:
    name: "It takes a valid access token: its ID token"
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  UIN-102:
    name: A refresh token does not open the details
    status: failed
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  UIN-106:
    name: A revoked token no longer opens the details
    status: warned
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.
  UIN-125a:
    name: "A token that came of no sign-in opens no details: an app's own"
    status: warned
    reason: "Userinfo never reads the token: it answers with any token, sent in any way, or with none (RFC 6750 §3, §3.1, OpenID Connect Core §5.3)."
    expires: ""
  UIN-130a:
    name: "A token whose grant has ended no longer opens the details: a replayed code"
    status: warned
    reason: "A replayed code ends none of the tokens of its grant (RFC 6749 §4.1.2)."
    expires: ""
  UIN-130b:
    name: "A token whose grant has ended no longer opens the details: a revocation"
    status: warned
    reason: "Revocation answers 200 to any request, even one with no token, and ends nothing (RFC 7009 §2.1)."
    expires: ""

ran:
  - ANS-010
  - ANS-050
  - ANS-065
  - ANS-070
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
  - ANS-500
  - AUT-010
  - AUT-015
  - AUT-020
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
  - AUT-125
  - AUT-127
  - AUT-130
  - AUT-200a
  - AUT-200b
  - AUT-200c
  - AUT-200d
  - AUT-210
  - AUT-500a
  - AUT-500b
  - AUT-500d
  - AUT-500h
  - AUT-500i
  - AUT-507a
  - AUT-510a
  - AUT-510b
  - AUT-510c
  - AUT-510d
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
  - AUT-530c
  - AUT-537
  - AUT-540a
  - AUT-540b
  - AUT-540d
  - AUT-545a
  - AUT-550a
  - AUT-550b
  - AUT-550e
  - AUT-560a
  - AUT-560b
  - AUT-560d
  - AUT-840
  - AUT-845
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
  - BEA-020e
  - BEA-027a
  - BEA-090
  - BEA-100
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
  - CLI-250c
  - CLI-270
  - CLI-275
  - CLI-405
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
  - GRA-040
  - HIS-010a
  - HIS-010b
  - HIS-010c
  - HIS-010d
  - HIS-020a
  - HIS-020b
  - HIS-030a
  - HIS-030b
  - HIS-040
  - HIS-060a
  - HIS-060b
  - HIS-100a
  - HIS-100c
  - HIS-120a
  - HIS-120b
  - HIS-120c
  - HIS-130a
  - HIS-140a
  - HIS-160a
  - HIS-160b
  - HIS-180a
  - HIS-180b
  - HIS-200a
  - HIS-200c
  - HIS-200d
  - HIS-230
  - HIS-240a
  - HIS-240b
  - HIS-240c
  - HIS-300a
  - HIS-300b
  - HIS-300c
  - HIS-300d
  - HIS-320a
  - HIS-320b
  - HIS-320c
  - HIS-330a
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
  - IDT-040
  - IDT-045
  - IDT-050
  - IDT-052
  - IDT-054
  - IDT-070
  - IDT-072
  - IDT-076
  - IDT-150
  - IDT-220
  - IDT-250
  - INT-010
  - INT-020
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
  - INT-100a
  - INT-100b
  - INT-100c
  - INT-102
  - INT-104
  - INT-110
  - JAT-100a
  - JAT-100b
  - JAT-100c
  - JAT-100d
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
  - OID-230
  - OID-254
  - OID-286
  - OUT-010a
  - OUT-010b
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
  - PKC-040a
  - PKC-040b
  - PKC-040c
  - PKC-050
  - PKC-070
  - PKC-085
  - REF-010a
  - REF-010b
  - REF-015a
  - REF-020
  - REF-025a
  - REF-025b
  - REF-030a
  - REF-030b
  - REF-033a
  - REF-033c
  - REF-035a
  - REF-035b
  - REF-035c
  - REF-036a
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
  - REV-080
  - REV-090
  - REV-110a
  - REV-110b
  - SCO-010a
  - SCO-010c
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
  - SCO-079d
  - SCO-080
  - SCO-130b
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
  - SEC-020a
  - SEC-020b
  - SEC-020c
  - SEC-020d
  - SEC-020e
  - SEC-020f
  - SEC-025a
  - SEC-030a
  - SEC-030b
  - SEC-100
  - SEC-110
  - SEC-115
  - SEC-120
  - SEC-220a
  - SEC-220b
  - SEC-300
  - SEC-305b
  - SEC-305c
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
  - TOK-450a
  - TOK-450b
  - TOK-455a
  - TOK-455c
  - TOK-455e
  - TOK-460a
  - TOK-460c
  - TOK-465a
  - TOK-465b
  - TOK-465c
  - TOK-465e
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
