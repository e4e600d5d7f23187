# Known findings pass the gate and stay in the reports. Give each a reason and, if it must be
# mended by some day, an expiry date (YYYY-MM-DD). --update-baseline keeps both, and your comments.
formatVersion: 1

findings:
  BEA-100:
    name: An answer to a token in the URL is not for shared caches
    status: warned
    reason: "The middleware takes a token in the query, and the answer has no Cache-Control (RFC 6750 §2.3)."
    expires: ""
  DPO-405:
    name: A proof works once at each API
    status: warned
    reason: "The middleware keeps no list of used proofs, so one proof opens the API again and again (RFC 9449 §11.1)."
    expires: ""
  REV-080:
    name: A wrong secret is reported as an invalid client
    status: failed
    reason: "Keycloak answers a wrong secret with unauthorized_client, not invalid_client (RFC 7009 §2.2.1)."
    expires: ""
  REV-100:
    name: No API goes on taking a revoked JWT
    status: warned
    reason: "The API checks JWTs offline, so a revoked one works until it expires (RFC 7009 §3)."
    expires: ""

# These scenarios ran. If one of them is skipped later, the gate fails.
ran:
  - BEA-010
  - BEA-015
  - BEA-020a
  - BEA-020b
  - BEA-020c
  - BEA-020d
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
  - BEA-090
  - BEA-100
  - BEA-110
  - BEA-120
  - DPO-400
  - EXP-020
  - EXP-030
  - EXP-035c
  - EXP-040
  - EXP-050
  - EXP-060
  - JAT-100a
  - JAT-100b
  - JAT-100c
  - JAT-100d
  - JAT-140
  - REV-010
  - REV-015
  - REV-020
  - REV-025a
  - REV-025b
  - REV-025c
  - REV-030a
  - REV-030b
  - REV-035
  - REV-040
  - REV-045
  - REV-050
  - REV-060a
  - REV-060b
  - REV-060c
  - REV-065
  - REV-070a
  - REV-070b
  - REV-070c
  - REV-075
  - REV-080
  - REV-090
  - REV-100
  - TOK-400a
  - TOK-400b
  - TOK-405
  - TOK-410
  - TOK-420
  - TOK-430
  - TOK-440
  - TOK-450a
  - TOK-450b
  - TOK-460a
  - TOK-460c
  - TOK-470a
  - TOK-470b
  - TOK-480a
  - TOK-480b
  - TOK-480c
