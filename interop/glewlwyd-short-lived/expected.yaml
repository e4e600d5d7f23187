# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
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
  EXP-040:
    name: An expired code is reported as an invalid grant
    status: failed
    reason: "A bad, used or expired code, or a wrong verifier, gets 403 invalid_code, not 400 invalid_grant (RFC 6749 §5.2)."
    expires: ""
  EXP-060:
    name: An expired refresh token is reported as an invalid grant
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

# These scenarios ran. If one of them is skipped later, the gate fails.

ran:
  - ANS-010
  - ANS-030
  - ANS-050
  - ANS-065
  - ANS-070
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
  - ANS-310
  - ANS-330
  - ANS-400
  - ANS-410
  - ANS-420
  - ANS-430
  - ANS-500
  - BEA-080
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
  - HIS-050a
  - HIS-050b
  - HIS-110
  - HIS-210
  - HIS-215
  - HIS-250
  - HIS-255a
  - HIS-255b
  - HIS-600
  - IDT-220
  - IDT-250
  - INT-045
  - INT-047
  - INT-070
  - INT-072a
  - INT-072b
  - INT-074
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
  - REG-310
  - REG-317
  - REG-320a
  - REG-320b
  - REG-325
  - REG-340b
  - REV-075
  - UIN-104
