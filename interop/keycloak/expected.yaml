# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  ANS-105:
    name: No cache keeps a device's code or a new app's secret
    status: warned
    reason: "The answer to a registration holds the app's secret and token, and has no Cache-Control (RFC 6749 §5.1)."
    expires: ""
  ANS-160:
    name: Every ID token has the claims of its own sign-in
    status: failed
    reason: "After the user logs in again, a refresh of the older grant brings an ID token with the new login's auth_time (OpenID Connect Core §12.2)."
    expires: ""
  ANS-210:
    name: The text of every refusal keeps to the permitted characters
    status: failed
    reason: "error_description repeats a requested scope, with its quotes, backslashes and accents, in a token error and in a redirect (RFC 6749 §4.1.2.1, §5.2)."
    expires: ""
  ANS-220:
    name: The text of every error in a redirect keeps to the permitted characters
    status: failed
    reason: "error_description repeats a requested scope, with its quotes, backslashes and accents, in a token error and in a redirect (RFC 6749 §4.1.2.1, §5.2)."
    expires: ""
  ANS-240:
    name: Every failed HTTP Basic authentication gets status 401 and a challenge
    status: failed
    reason: "The 401 for a failed HTTP Basic authentication has no WWW-Authenticate header (RFC 6749 §5.2)."
    expires: ""
  ANS-250:
    name: Every failed authentication is reported as an invalid client
    status: failed
    reason: "A wrong or missing secret gets unauthorized_client, not invalid_client, at the token, device and revocation endpoints (RFC 6749 §5.2, RFC 8628 §3.2, RFC 7009 §2.2.1)."
    expires: ""
  ANS-500:
    name: No request gets a server error
    status: warned
    reason: "An update of a deleted app's entry gets 500, not 401, if it names a scope (RFC 7592 §2.2)."
    expires: ""
  AUT-045a:
    name: "An empty parameter in the link counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, in a link and in a token request, though it must count as left out (RFC 6749 §3.1, §3.2)."
    expires: ""
  AUT-080:
    name: The text of an error keeps to the permitted characters
    status: failed
    reason: "error_description repeats a requested scope, with its quotes, backslashes and accents, in a token error and in a redirect (RFC 6749 §4.1.2.1, §5.2)."
    expires: ""
  AUT-750:
    name: A refresh does not take on the nonce or the time of a later login
    status: failed
    reason: "After the user logs in again, a refresh of the older grant brings an ID token with the new login's auth_time (OpenID Connect Core §12.2)."
    expires: ""
  CLI-080a:
    name: "A failed authentication is reported as an invalid client: a wrong secret"
    status: failed
    reason: "A wrong or missing secret gets unauthorized_client, not invalid_client, at the token, device and revocation endpoints (RFC 6749 §5.2, RFC 8628 §3.2, RFC 7009 §2.2.1)."
    expires: ""
  CLI-080c:
    name: "A failed authentication is reported as an invalid client: no credentials"
    status: failed
    reason: "A wrong or missing secret gets unauthorized_client, not invalid_client, at the token, device and revocation endpoints (RFC 6749 §5.2, RFC 8628 §3.2, RFC 7009 §2.2.1)."
    expires: ""
  CLI-100a:
    name: "A failed HTTP Basic authentication gets a Basic challenge: a wrong secret"
    status: failed
    reason: "The 401 for a failed HTTP Basic authentication has no WWW-Authenticate header (RFC 6749 §5.2)."
    expires: ""
  CLI-100b:
    name: "A failed HTTP Basic authentication gets a Basic challenge: an unknown app"
    status: failed
    reason: "The 401 for a failed HTTP Basic authentication has no WWW-Authenticate header (RFC 6749 §5.2)."
    expires: ""
  CLI-110:
    name: Two ways of authenticating at once are refused
    status: warned
    reason: "Basic and a secret in the body together bring a token (RFC 6749 §2.3, §5.2)."
    expires: ""
  DEV-075:
    name: A device's wrong secret is reported as an invalid client
    status: failed
    reason: "A wrong or missing secret gets unauthorized_client, not invalid_client, at the token, device and revocation endpoints (RFC 6749 §5.2, RFC 8628 §3.2, RFC 7009 §2.2.1)."
    expires: ""
  DEV-100:
    name: A user who comes by a link is shown the code to compare
    status: warned
    reason: "After verification_uri_complete, no page shows the user code (RFC 8628 §3.3.1)."
    expires: ""
  DPO-030:
    name: A bad proof is reported as such
    status: failed
    reason: "A bad proof gets invalid_request, not invalid_dpop_proof (RFC 9449 §5)."
    expires: ""
  EXC-030d:
    name: "A flawed exchange brings no token: a made-up actor"
    status: failed
    reason: "The actor_token is ignored, so an exchange succeeds with one that is made up, is revoked or has no actor_token_type (RFC 8693 §2.1, §2.2.2)."
    expires: ""
  EXC-030e:
    name: "A flawed exchange brings no token: no type for the actor"
    status: failed
    reason: "The actor_token is ignored, so an exchange succeeds with one that is made up, is revoked or has no actor_token_type (RFC 8693 §2.1, §2.2.2)."
    expires: ""
  EXC-060:
    name: An audience that the server will not serve is reported as an invalid target
    status: warned
    reason: "An unknown audience gets invalid_client, not invalid_target (RFC 8693 §2.2.2)."
    expires: ""
  EXC-110a:
    name: "The new token has no scope that the exchanged one lacks: one that it names"
    status: warned
    reason: "By default an exchange may have any of the app's optional scopes, though the subject token lacks them (house rule)."
    expires: ""
  EXC-124:
    name: A revoked token does not stand for an acting party
    status: failed
    reason: "The actor_token is ignored, so an exchange succeeds with one that is made up, is revoked or has no actor_token_type (RFC 8693 §2.1, §2.2.2)."
    expires: ""
  GRA-060:
    name: Replaying any kind of code ends the tokens that descend from it
    status: warned
    reason: "Replaying a code whose link had offline_access ends neither its access token nor its refresh token, though it ends those of other codes (RFC 6749 §4.1.2)."
    expires: ""
  GRA-080b:
    name: "No kind of grant outlives the taking back of its account: gets a new password"
    status: failed
    reason: "An administrator's reset of a password ends no session, so refresh tokens keep working."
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
  HIS-605:
    name: A used refresh token is still refused some seconds later
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  HIS-620:
    name: A used refresh token is refused a second time
    status: failed
    reason: "By default a public app's refresh token is neither rotated out nor bound, so a used one keeps working (RFC 9700 §4.14.2)."
    expires: ""
  INT-040a:
    name: "A wrong hint does not hide a token: access token"
    status: failed
    reason: "With the hint refresh_token, a live access token is called inactive (RFC 7662 §2.1)."
    expires: ""
  JAR-022a:
    name: "A signed request counts only at its own time and place: has expired"
    status: warned
    reason: "A request object's exp, nbf and aud are not checked (RFC 9101 §4)."
    expires: ""
  JAR-022b:
    name: "A signed request counts only at its own time and place: is not valid yet"
    status: warned
    reason: "A request object's exp, nbf and aud are not checked (RFC 9101 §4)."
    expires: ""
  JAR-022c:
    name: "A signed request counts only at its own time and place: is for another server"
    status: warned
    reason: "A request object's exp, nbf and aud are not checked (RFC 9101 §4)."
    expires: ""
  NAT-030:
    name: A native app has to use PKCE
    status: warned
    reason: "By default a native app need not use PKCE (RFC 8252 §8.1)."
    expires: ""
  NAT-040:
    name: A native app is not approved again without the user
    status: warned
    reason: "A native app gets a second code with no page shown (RFC 8252 §8.6)."
    expires: ""
  OID-130:
    name: One user is not let through for another
    status: failed
    reason: "The id_token_hint is ignored: the signed-in user's code is issued though the hint names another user, is unsigned or has a foreign signature (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-132:
    name: "A link for one user brings no tokens of another who is signed in"
    status: failed
    reason: "The id_token_hint is ignored: the signed-in user's code is issued though the hint names another user, is unsigned or has a foreign signature (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-133a:
    name: "A link for one user brings no tokens of another who logs in for it: a first login"
    status: failed
    reason: "The id_token_hint is ignored: the signed-in user's code is issued though the hint names another user, is unsigned or has a foreign signature (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-133c:
    name: "A link for one user brings no tokens of another who logs in for it: a claims request"
    status: failed
    reason: "With a claims request for one user's sub, another user's code is issued (OIDC Core §3.1.2.2)."
    expires: ""
  OID-135:
    name: One user is not let through for another whom the app asks for by name
    status: failed
    reason: "With a claims request for one user's sub, another user's code is issued (OIDC Core §3.1.2.2)."
    expires: ""
  OID-140a:
    name: "A hint that the server did not issue is refused: signed by a stranger"
    status: failed
    reason: "The id_token_hint is ignored: the signed-in user's code is issued though the hint names another user, is unsigned or has a foreign signature (OpenID Connect Core §3.1.2.2)."
    expires: ""
  OID-140b:
    name: "A hint that the server did not issue is refused: not signed"
    status: failed
    reason: "The id_token_hint is ignored: the signed-in user's code is issued though the hint names another user, is unsigned or has a foreign signature (OpenID Connect Core §3.1.2.2)."
    expires: ""
  PAR-122:
    name: The link cannot fill in a state that was not pushed
    status: failed
    reason: "By default a parameter that was not pushed is taken from the link (RFC 9126 §4, RFC 9101 §6.3)."
    expires: ""
  PAR-123:
    name: The link cannot change which pages the user sees
    status: failed
    reason: "By default a parameter that was not pushed is taken from the link (RFC 9126 §4, RFC 9101 §6.3)."
    expires: ""
  PAR-131:
    name: "It works once where the user is asked for consent"
    status: warned
    reason: "A request_uri whose first use went through the consent page works again (RFC 9126 §4)."
    expires: ""
  POL-110a:
    name: "A new password ends the user's refresh tokens: from a login"
    status: failed
    reason: "An administrator's reset of a password ends no session, so refresh tokens keep working."
    expires: ""
  POL-110b:
    name: "A new password ends the user's refresh tokens: from the old password"
    status: failed
    reason: "An administrator's reset of a password ends no session, so refresh tokens keep working."
    expires: ""
  REG-040:
    name: Unknown details are ignored
    status: failed
    reason: "An unknown member gets 400, where it must be ignored (RFC 7591 §2)."
    expires: ""
  REG-050a:
    name: "A bad redirect address is not registered: no redirect address"
    status: failed
    reason: "By default no client policy vets the redirect URIs of a registration or an update. A client for the code grant may have none (RFC 7591 §5), a private scheme with no dot (RFC 8252 §8.4), or plain HTTP off loopback (RFC 9700 §2.6)."
    expires: ""
  REG-060:
    name: A private scheme that any app could claim is not registered
    status: warned
    reason: "By default no client policy vets the redirect URIs of a registration or an update. A client for the code grant may have none (RFC 7591 §5), a private scheme with no dot (RFC 8252 §8.4), or plain HTTP off loopback (RFC 9700 §2.6)."
    expires: ""
  REG-065:
    name: A plain HTTP address on the network is not registered
    status: failed
    reason: "By default no client policy vets the redirect URIs of a registration or an update. A client for the code grant may have none (RFC 7591 §5), a private scheme with no dot (RFC 8252 §8.4), or plain HTTP off loopback (RFC 9700 §2.6)."
    expires: ""
  REG-223a:
    name: "An update cannot bring in a bad redirect address: a plain HTTP redirect address"
    status: failed
    reason: "By default no client policy vets the redirect URIs of a registration or an update. A client for the code grant may have none (RFC 7591 §5), a private scheme with no dot (RFC 8252 §8.4), or plain HTTP off loopback (RFC 9700 §2.6)."
    expires: ""
  REG-317:
    name: An update does not bring a deleted app back
    status: failed
    reason: "An update of a deleted app's entry gets 500, not 401, if it names a scope (RFC 7592 §2.2)."
    expires: ""
  REV-080:
    name: A wrong secret is reported as an invalid client
    status: failed
    reason: "A wrong or missing secret gets unauthorized_client, not invalid_client, at the token, device and revocation endpoints (RFC 6749 §5.2, RFC 8628 §3.2, RFC 7009 §2.2.1)."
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
  SES-060c:
    name: "The session cookie is guarded: from other sites"
    status: warned
    reason: "The session cookies have SameSite=None (house rule)."
    expires: ""
  TOK-160a:
    name: "An empty parameter in a token request counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, in a link and in a token request, though it must count as left out (RFC 6749 §3.1, §3.2)."
    expires: ""
  TOK-320:
    name: The text of a refusal keeps to the permitted characters
    status: failed
    reason: "error_description repeats a requested scope, with its quotes, backslashes and accents, in a token error and in a redirect (RFC 6749 §4.1.2.1, §5.2)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.

ran:
  - ANS-010
  - ANS-020
  - ANS-030
  - ANS-050
  - ANS-060
  - ANS-065
  - ANS-070
  - ANS-100
  - ANS-102
  - ANS-103
  - ANS-110
  - ANS-120
  - ANS-122
  - ANS-125
  - ANS-160
  - ANS-170
  - ANS-175
  - ANS-190
  - ANS-192
  - ANS-200
  - ANS-210
  - ANS-220
  - ANS-300
  - ANS-310
  - ANS-320
  - ANS-330
  - ANS-400
  - ANS-410
  - ANS-415
  - ANS-420
  - ANS-430
  - ANS-500
  - AUD-010
  - AUD-020
  - AUD-030
  - AUD-040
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
  - AUT-239b
  - AUT-239c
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
  - AUT-500a
  - AUT-500b
  - AUT-500c
  - AUT-500d
  - AUT-500e
  - AUT-500f
  - AUT-500g
  - AUT-500h
  - AUT-500i
  - AUT-500j
  - AUT-510i
  - AUT-538a
  - AUT-538b
  - AUT-539
  - AUT-540h
  - AUT-550e
  - AUT-560f
  - AUT-570a
  - AUT-570c
  - AUT-570d
  - AUT-570e
  - AUT-600a
  - AUT-600b
  - AUT-600c
  - AUT-610
  - AUT-620
  - AUT-630
  - AUT-840
  - AUT-845
  - AUT-855
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
  - BEA-020e
  - BEA-025
  - BEA-030a
  - BEA-030b
  - BEA-030c
  - BEA-040
  - BEA-045
  - BEA-050a
  - BEA-050b
  - BEA-060a
  - BEA-060b
  - BEA-070
  - BEA-080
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
  - CLI-250c
  - CLI-265a
  - CLI-265b
  - CLI-265c
  - CLI-400a
  - CLI-400b
  - CLI-400c
  - CLI-405
  - CLI-407
  - CLI-410a
  - CLI-410b
  - CLI-410c
  - CLI-410d
  - CLI-410e
  - CLI-415
  - CLI-500
  - CLI-505
  - CLI-510
  - CLI-520a
  - CLI-520c
  - CLI-525
  - CLI-530
  - CLI-550
  - CLI-555
  - CLI-558a
  - CLI-558b
  - CLI-560
  - CLI-565
  - CLI-570
  - CLI-580
  - DEV-010a
  - DEV-010b
  - DEV-015
  - DEV-020
  - DEV-021
  - DEV-022
  - DEV-025
  - DEV-026a
  - DEV-026b
  - DEV-027
  - DEV-030a
  - DEV-030b
  - DEV-035
  - DEV-040
  - DEV-045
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
  - DEV-137
  - DEV-240
  - DEV-242
  - DEV-250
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
  - DPO-010
  - DPO-015
  - DPO-020a
  - DPO-020b
  - DPO-020c
  - DPO-020d
  - DPO-020e
  - DPO-020f
  - DPO-020g
  - DPO-020h
  - DPO-020i
  - DPO-020j
  - DPO-020k
  - DPO-020l
  - DPO-020m
  - DPO-020n
  - DPO-020o
  - DPO-023
  - DPO-025a
  - DPO-025b
  - DPO-030
  - DPO-040
  - DPO-045a
  - DPO-045b
  - DPO-050
  - DPO-052
  - DPO-054
  - DPO-060
  - DPO-062
  - DPO-065a
  - DPO-065b
  - DPO-067a
  - DPO-067b
  - DPO-100
  - DPO-105
  - DPO-110a
  - DPO-110b
  - DPO-110c
  - DPO-110d
  - DPO-110e
  - DPO-110f
  - DPO-110g
  - DPO-110h
  - DPO-110i
  - DPO-110j
  - DPO-110k
  - DPO-110l
  - DPO-110m
  - DPO-110n
  - DPO-110o
  - DPO-110p
  - DPO-110q
  - DPO-112
  - DPO-115a
  - DPO-115b
  - DPO-115c
  - DPO-118
  - DPO-120
  - DPO-125
  - DPO-130a
  - DPO-130b
  - DPO-200
  - DPO-205
  - DPO-210
  - DPO-400
  - DPO-405
  - DPO-410
  - DPO-420
  - DPO-430a
  - DPO-430b
  - EXC-010
  - EXC-015
  - EXC-020
  - EXC-021
  - EXC-022
  - EXC-025
  - EXC-030a
  - EXC-030b
  - EXC-030c
  - EXC-030d
  - EXC-030e
  - EXC-033
  - EXC-035
  - EXC-037
  - EXC-040
  - EXC-050
  - EXC-060
  - EXC-125a
  - EXC-125b
  - EXC-125d
  - EXC-140a
  - EXC-140b
  - EXC-150
  - EXC-154
  - EXP-010a
  - EXP-010b
  - EXP-014
  - EXP-020
  - EXP-030
  - EXP-035b
  - EXP-035c
  - EXP-040
  - EXP-050
  - EXP-055b
  - EXP-060
  - GRA-010
  - GRA-020
  - GRA-040
  - GRA-050a
  - GRA-050b
  - GRA-055
  - GRA-080a
  - HIS-010a
  - HIS-010b
  - HIS-010c
  - HIS-010d
  - HIS-010e
  - HIS-020a
  - HIS-020b
  - HIS-030a
  - HIS-030b
  - HIS-040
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
  - HIS-210
  - HIS-215
  - HIS-220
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
  - HIS-320a
  - HIS-320b
  - HIS-320c
  - HIS-330a
  - HIS-330b
  - HIS-400a
  - HIS-600
  - HIS-610
  - HIS-622
  - HIS-630
  - IDT-010
  - IDT-012
  - IDT-020
  - IDT-025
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
  - IDT-050
  - IDT-052
  - IDT-054
  - IDT-055
  - IDT-058
  - IDT-070
  - IDT-072
  - IDT-074
  - IDT-076
  - IDT-100a
  - IDT-100b
  - IDT-100c
  - IDT-100d
  - IDT-100e
  - IDT-105a
  - IDT-105b
  - IDT-107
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
  - IDT-230
  - IDT-240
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
  - INT-035e
  - INT-040a
  - INT-047
  - INT-050a
  - INT-050b
  - INT-055a
  - INT-055b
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
  - INT-106
  - INT-110
  - INT-220
  - ISS-010
  - ISS-020
  - JAR-010
  - JAR-020a
  - JAR-020b
  - JAR-020c
  - JAR-020d
  - JAR-020e
  - JAR-022a
  - JAR-022b
  - JAR-022c
  - JAR-030
  - JAR-035
  - JAR-040
  - JAR-045
  - JAR-060
  - JAT-100a
  - JAT-100b
  - JAT-100c
  - JAT-100d
  - JAT-140
  - JWT-010a
  - JWT-010b
  - JWT-015
  - JWT-020a
  - JWT-020b
  - JWT-020c
  - JWT-020d
  - JWT-020e
  - JWT-020f
  - JWT-020g
  - JWT-020h
  - JWT-020i
  - JWT-030
  - MET-005
  - MET-010
  - MET-020
  - MET-030
  - MET-040a
  - MET-040b
  - MET-040c
  - MET-050
  - MET-060
  - MET-070
  - MET-080
  - MET-090
  - MET-100
  - MTL-010
  - MTL-020a
  - MTL-020b
  - MTL-025a
  - MTL-025b
  - MTL-026
  - MTL-030
  - MTL-100a
  - MTL-100b
  - MTL-110
  - MTL-115
  - MTL-120
  - MTL-122
  - MTL-124
  - MTL-130
  - MTL-132
  - MTL-135
  - MTL-300
  - NAT-010
  - NAT-020
  - NAT-030
  - NAT-040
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
  - OID-060
  - OID-070
  - OID-080
  - OID-100
  - OID-103
  - OID-105
  - OID-110
  - OID-120
  - OID-130
  - OID-135
  - OID-140a
  - OID-140b
  - OID-200
  - OID-210
  - OID-215
  - OID-220
  - OID-223
  - OID-226
  - OID-228
  - OID-229
  - OID-230
  - OID-252
  - OID-254
  - OID-255
  - OID-256
  - OID-270a
  - OID-270b
  - OID-270c
  - OID-270d
  - OID-272a
  - OID-272b
  - OID-280a
  - OID-280b
  - OID-282
  - OID-284
  - OID-286
  - OUT-010a
  - OUT-010b
  - OUT-020
  - OUT-030
  - OUT-050
  - OUT-052a
  - OUT-052b
  - OUT-055a
  - OUT-055b
  - OUT-100a
  - OUT-100b
  - OUT-100c
  - OUT-100d
  - OUT-100e
  - OUT-100f
  - OUT-100g
  - PAR-010
  - PAR-020a
  - PAR-020b
  - PAR-025a
  - PAR-025b
  - PAR-025c
  - PAR-030
  - PAR-040
  - PAR-050
  - PAR-100
  - PAR-110
  - PAR-112a
  - PAR-112b
  - PAR-120
  - PAR-122
  - PAR-123
  - PAR-125
  - PAR-130
  - PAR-131
  - PAR-132
  - PAR-140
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
  - POL-100a
  - POL-100b
  - POL-100c
  - POL-110a
  - POL-110b
  - POL-130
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
  - REF-033b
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
  - REG-090
  - REG-200
  - REG-205
  - REG-210
  - REG-220
  - REG-223a
  - REG-223b
  - REG-230
  - REG-240
  - REG-250a
  - REG-250b
  - REG-250c
  - REG-250d
  - REG-250e
  - REG-260
  - REG-270
  - REG-280
  - REG-300
  - REG-310
  - REG-315
  - REG-320a
  - REG-320b
  - REG-325
  - REG-340a
  - REG-340b
  - REG-350
  - RES-035a
  - RES-035b
  - RES-035c
  - REV-010
  - REV-015
  - REV-020
  - REV-021a
  - REV-021b
  - REV-021c
  - REV-021d
  - REV-021e
  - REV-022a
  - REV-022b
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
  - REV-031c
  - REV-031d
  - REV-031e
  - REV-035
  - REV-040
  - REV-045
  - REV-046a
  - REV-046b
  - REV-050
  - REV-051a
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
  - REV-075
  - REV-080
  - REV-090
  - REV-100
  - REV-110a
  - REV-110b
  - REV-240
  - REV-550
  - REV-555
  - REV-560
  - REV-565
  - REV-570
  - REV-575
  - REV-610a
  - SCO-010a
  - SCO-010b
  - SCO-010e
  - SCO-015a
  - SCO-015b
  - SCO-015c
  - SCO-020
  - SCO-030
  - SCO-040a
  - SCO-040b
  - SCO-046a
  - SCO-046b
  - SCO-046c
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
  - SEC-020a
  - SEC-020b
  - SEC-030a
  - SEC-030b
  - SEC-040
  - SEC-100
  - SEC-110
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
  - SES-020
  - SES-022
  - SES-025
  - SES-050
  - SES-060a
  - SES-060b
  - SES-060c
  - TLS-010
  - TLS-015a
  - TLS-015b
  - TLS-015c
  - TLS-020
  - TLS-030
  - TLS-040
  - TOK-010
  - TOK-020
  - TOK-030
  - TOK-040
  - TOK-050
  - TOK-060
  - TOK-070
  - TOK-075a
  - TOK-075c
  - TOK-075d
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
  - TOK-402b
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
  - TOK-455b
  - TOK-455c
  - TOK-455d
  - TOK-455e
  - TOK-460a
  - TOK-460c
  - TOK-462
  - TOK-465a
  - TOK-465b
  - TOK-465c
  - TOK-465d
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
  - UIN-040
  - UIN-050a
  - UIN-050b
  - UIN-055a
  - UIN-100a
  - UIN-100b
  - UIN-100c
  - UIN-110
  - USR-500
  - USR-510a
  - USR-510b
  - USR-520
  - USR-525
  - USR-530
