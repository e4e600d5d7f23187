# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  ANS-220:
    name: The text of every error in a redirect keeps to the permitted characters
    status: failed
    reason: "The refusal of the plain PKCE method has quotes in its error_description (RFC 6749 §4.1.2.1)."
    expires: ""
  ANS-410:
    name: Every such page uses a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  AUT-045a:
    name: "An empty parameter in the link counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, where it counts as left out (RFC 6749 §3.1, §3.2)."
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
  AUT-505:
    name: A code from a link with no address is exchanged with none
    status: failed
    reason: "The exchange must name a redirect_uri that the link was free to leave out (RFC 6749 §4.1.3)."
    expires: ""
  AUT-535a:
    name: "No way of asking frees an app from PKCE: a returning user"
    status: failed
    reason: "A public app that is meant to use PKCE gets a code without it (RFC 7636 §4.4.1)."
    expires: ""
  BEA-015:
    name: The word "Bearer" may be in any case
    status: failed
    reason: "The scheme \"bearer\" in lower case is refused (RFC 9110 §11.1)."
    expires: ""
  CLI-030:
    name: HTTP Basic credentials are form-decoded
    status: failed
    reason: "Form-encoded Basic credentials are not decoded (RFC 6749 §2.3.1)."
    expires: ""
  CLI-110:
    name: Two ways of authenticating at once are refused
    status: warned
    reason: "Basic and a secret in the body are accepted together (RFC 6749 §2.3)."
    expires: ""
  HIS-020a:
    name: "Replaying a code ends the access tokens that refreshes brought: a confidential app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-180a:
    name: "Replaying a code ends the refresh token that a refresh brought: a confidential app"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  HIS-610:
    name: Replaying a code some seconds later ends its refresh token
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
  PKC-060:
    name: An app that has to use PKCE cannot leave it out
    status: failed
    reason: "A public app that is meant to use PKCE gets a code without it (RFC 7636 §4.4.1)."
    expires: ""
  PKC-080:
    name: A missing challenge is reported as an invalid request
    status: failed
    reason: "A public app that is meant to use PKCE gets a code without it (RFC 7636 §4.4.1)."
    expires: ""
  SCO-110:
    name: Refreshing for fewer scopes does not narrow the refresh token
    status: failed
    reason: "A refresh for fewer scopes narrows the new refresh token too (RFC 6749 §6)."
    expires: ""
  SES-015:
    name: The pages use a content security policy against framing
    status: warned
    reason: "The pages have no frame-ancestors policy (RFC 9700 §4.16)."
    expires: ""
  TOK-160a:
    name: "An empty parameter in a token request counts as left out: a scope"
    status: failed
    reason: "An empty scope gets invalid_scope, where it counts as left out (RFC 6749 §3.1, §3.2)."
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
  TOK-480c:
    name: "A code that does not fit is reported as an invalid grant: a different address"
    status: failed
    reason: "Another redirect_uri gets invalid_request, not invalid_grant (RFC 6749 §5.2)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.
  TOK-620a:
    name: "Replaying a code ends its own access token, whatever followed it: a refresh"
    status: warned
    reason: "A replayed code is refused, but the tokens of its grant keep working, those of a refresh too (RFC 6749 §4.1.2)."
    expires: ""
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

ran:
  - ANS-010
  - ANS-030
  - ANS-050
  - ANS-065
  - ANS-100
  - ANS-102
  - ANS-103
  - ANS-110
  - ANS-190
  - ANS-192
  - ANS-200
  - ANS-210
  - ANS-220
  - ANS-250
  - ANS-300
  - ANS-310
  - ANS-320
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
  - AUT-500a
  - AUT-500b
  - AUT-500c
  - AUT-500d
  - AUT-500i
  - AUT-500j
  - AUT-505
  - AUT-507a
  - AUT-507b
  - AUT-510a
  - AUT-510b
  - AUT-510c
  - AUT-510d
  - AUT-510i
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
  - AUT-535a
  - AUT-537
  - AUT-539
  - AUT-540a
  - AUT-540b
  - AUT-540c
  - AUT-540d
  - AUT-540h
  - AUT-550a
  - AUT-550b
  - AUT-550c
  - AUT-550e
  - AUT-570a
  - AUT-600a
  - AUT-600b
  - AUT-600c
  - AUT-610
  - AUT-620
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
  - CLI-200a
  - CLI-200b
  - CLI-200c
  - CLI-200d
  - CLI-200e
  - CLI-200f
  - CLI-210a
  - CLI-210b
  - CLI-400a
  - CLI-410a
  - CLI-410b
  - EXP-010a
  - EXP-010b
  - EXP-012b
  - EXP-014
  - EXP-020
  - EXP-030
  - EXP-035c
  - EXP-040
  - EXP-050
  - EXP-055b
  - EXP-055c
  - EXP-060
  - GRA-010
  - GRA-020
  - HIS-020a
  - HIS-050a
  - HIS-050b
  - HIS-070b
  - HIS-100a
  - HIS-110
  - HIS-130a
  - HIS-140a
  - HIS-180a
  - HIS-300a
  - HIS-300c
  - HIS-300d
  - HIS-320a
  - HIS-320b
  - HIS-320c
  - HIS-630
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
  - PKC-060
  - PKC-070
  - PKC-080
  - PKC-085
  - PKC-090
  - REF-010a
  - REF-015a
  - REF-020
  - REF-027a
  - REF-027b
  - REF-030a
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
  - SCO-010e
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
  - SCO-072b
  - SCO-074
  - SCO-076
  - SCO-078
  - SCO-079d
  - SCO-080
  - SCO-090
  - SCO-110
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
  - SEC-040
  - SEC-100
  - SEC-110
  - SEC-115
  - SEC-200
  - SEC-210
  - SEC-220a
  - SEC-220b
  - SES-010
  - SES-015
  - SES-020
  - SES-022
  - SES-025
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
  - TOK-510
  - TOK-520a
  - TOK-520b
  - TOK-520c
  - TOK-520d
  - TOK-530a
  - TOK-530b
  - TOK-530c
